import { SERVICE_LAYOUT } from '../../../src/omega/chf/sheet/extra-columns';

export const pce = (n) => `1999000000${String(n).padStart(4, '0')}`;

/** The least that a CHF row holds. */
export const PLAIN = {
  type: 'CHF',
  login: 'adv.demo',
  supplier: 'FOURN01',
  cad: 'CAD0001',
  pce: pce(1),
  requestedDate: '20270215',
  readingType: '3',
  contractSigned: 'O',
  frequency: '6M',
  contactName: 'Camille Exemple',
  contactPhone: '0639980001',
  mailDiffers: 'N',
  historicOffer: 'N',
};

/** Every field that has an element, each with a value of its own. No real row could hold both kinds of reading. */
export const FULL = {
  ...PLAIN,
  pce: 'GI900001',
  timeSlot: 'MAT',
  readingIndex: '4521',
  readingDate: '20270210',
  tariff: 'T4',
  car: '6000000',
  frequency: 'JJ',
  accessCode: 'A123',
  contactAddress: 'Cour, à gauche',
  userCivility: '2',
  userName: 'Modèle',
  userFirstName: 'Éloi',
  companyName: 'Exemple SAS',
  siret: '00000000000000',
  naf: '1071C',
  mailDiffers: 'O',
  mailName: 'Service factures',
  mailComplement: 'Bâtiment B',
  mailStreetNumber: '12',
  mailStreet: 'rue de l’Exemple',
  mailTown: 'Bourg-en-Bresse',
  mailPostalCode: '01000',
  mailCountry: 'France',
  mailEmail: 'factures@example.org',
  reference: 'REF-1',
  supplierPhone: '0199000001',
  group: 'Grands comptes',
  comment: 'Sonner deux fois',
  tracer: 'TRACEUR-1',
  postalCode: '75011',
  profile: 'P016',
  cja: '30000',
  cjaMonth: '202703',
  cjaMonthValue: '500',
  ...Object.fromEntries([1, 2, 3, 4, 5].map((day) => [`cjaDay${day}`, `2027040${day}`])),
  ...Object.fromEntries([1, 2, 3, 4, 5].map((day) => [`cjaValue${day}`, `${day}00`])),
  customerIndex: '0',
  customerIndexDate: '20270211',
  customerMobile: '0639980002',
  customerLandline: '0199000002',
  customerEmail: 'client@example.org',
};

/** A row's 69 cells, from values by field name. */
export const cells = (changes = {}) => SERVICE_LAYOUT.names.map((name) => ({ ...PLAIN, ...changes })[name] ?? '');

export const request = (changes = {}, row = 2) => ({ row, layout: SERVICE_LAYOUT, values: cells(changes) });

/** A report without findings, of plain rows for the PCEs numbered 1 to `count`. */
export const reportOf = (count, changes = {}) => ({
  errors: 0,
  requests: Array.from({ length: count }, (_, index) => request({ pce: pce(index + 1), ...changes }, index + 2)),
});
