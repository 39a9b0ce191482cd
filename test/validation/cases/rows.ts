/** Changes that turn a valid row into another valid one. */
export const SAM = { pce: 'GI900101', readingType: '1', frequency: 'MM', postalCode: '45000', profile: 'P015' };
export const SAM_T4 = { ...SAM, tariff: 'T4', car: '9000000', frequency: 'JJ', cja: '40000' };
export const SAM_CUT_OFF = { pce: 'GI900101', cutOffCode: '', postalCode: '45000' };
export const WITH_PAYMENT = { cutOffCode: 'Z4', amountDue: '500', minimumPayment: '120,50' };
export const BUSINESS = {
  usage: 'NRES',
  companyName: 'Tuilerie Imaginaire',
  customerCivility: '2',
  customerName: 'Modele',
};
export const MAILING = {
  mailDiffers: 'O',
  mailName: 'Régie Imaginaire',
  mailStreet: 'rue du Modèle',
  mailTown: 'Orléans',
  mailPostalCode: '45000',
  mailCountry: 'France',
};
