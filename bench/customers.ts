/** Invented customers, who differ from one another as real ones do, so that no cache meets the same data again and again. */

export type Changes = Record<string, string>;

/** Draws from a fixed sequence, so that every run has the same rows. */
export class Dice {
  private state = 1;

  below(bound: number): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return Math.floor((this.state / 2_147_483_647) * bound);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick(items: readonly string[]): string {
    return items[this.below(items.length)] ?? '';
  }

  digits(length: number): string {
    return String(this.below(10 ** length)).padStart(length, '0');
  }
}

const SYLLABLES = 'ba ber bou cha dé du fon ga gre jo la lè ma mi né pe ra rou sa té tho va vil zo'.split(' ');
const ENDINGS = 'ard eau et ier in on ot ault ès çon ël ine'.split(' ');
const LINKS = ['-', ' ', ' de ', " d'A"];
const WAYS = ['rue', 'avenue', 'chemin', 'allée', 'impasse', 'place'];
const REMARKS = ['Prévenir', 'Clés chez', 'Compteur à la cave, voir', 'Rappeler après 17 h 30 :', 'Dossier suivi par'];

function word(dice: Dice): string {
  const letters = dice.pick(SYLLABLES) + dice.pick(SYLLABLES) + dice.pick(ENDINGS);
  return letters.charAt(0).toUpperCase() + letters.slice(1);
}

export function surname(dice: Dice): string {
  const name = dice.oneIn(6) ? word(dice) + dice.pick(LINKS) + word(dice) : word(dice);
  return dice.oneIn(3) ? name.toUpperCase() : name;
}

const phone = (dice: Dice): string => dice.pick(['063998', '063998', '019900']) + dice.digits(4);
const civility = (dice: Dice): string => dice.pick(['1', '2']);

export const email = (dice: Dice): string => `client.${dice.digits(6)}@example.org`;
export const postalCode = (dice: Dice): string => String(10_000 + dice.below(85_000));
export const remark = (dice: Dice): string => `${dice.pick(REMARKS)} ${word(dice)} ${surname(dice)}`;

export function contact(dice: Dice): Changes {
  return {
    contactName: `${word(dice)} ${surname(dice)}`,
    contactPhone: phone(dice),
    ...(dice.oneIn(5) && { accessCode: dice.digits(2) + dice.pick(['A', 'B']) + dice.digits(2) }),
  };
}

function siret(dice: Dice): string {
  const body = `999${dice.digits(6)}0001`;
  const sum = [...body].reduce((total, digit, at) => total + Number(at % 2 ? digit : '0246813579'[Number(digit)]), 0);
  return body + String((10 - (sum % 10)) % 10);
}

export function occupant(dice: Dice): Changes {
  const reach = dice.oneIn(2) && { customerEmail: email(dice), customerMobile: phone(dice) };
  if (!dice.oneIn(8))
    return { ...reach, userCivility: civility(dice), userName: surname(dice), userFirstName: word(dice) };
  return {
    ...reach,
    usage: 'NRES',
    userCivility: '',
    userName: '',
    userFirstName: '',
    companyName: `${dice.pick(['SARL', 'SCI', 'Boulangerie'])} ${surname(dice)}`,
    siret: siret(dice),
    customerCivility: civility(dice),
    customerName: surname(dice),
  };
}

export function mailing(dice: Dice): Changes {
  if (!dice.oneIn(8)) return {};
  return {
    mailDiffers: 'O',
    mailName: surname(dice),
    mailStreetNumber: String(1 + dice.below(200)),
    mailStreet: `${dice.pick(WAYS)} ${word(dice)}`,
    mailTown: word(dice),
    mailPostalCode: postalCode(dice),
    mailCountry: 'France',
  };
}
