import { conversion } from './dimensions';
import { isRotation, isTranslation, type Role } from './roles';
import { unitKindOf } from './units';

/** "PtfmHeave_2" gives ptfm, heave and 2. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/** In order: "roll rate" is no roll, "heave acc" no heave, and "wave paddle" no wave. */
const ROLE_WORDS: [Role, RegExp][] = [
  ['acceleration', /^(acc|accel\w*|a[xyz]|acc[xyz])$/],
  ['wavemaker', /^(maker|wavemaker|wm|paddles?|flaps?|pistons?|wave(paddle|board|flap)|stroke)$/],
  ['force', /^(force|tension|load|drag|thrust|resistance|lift|f[xyz])$/],
  ['moment', /^(moment|torque|vbm|hbm)$/],
  ['pressure', /^pressure$/],
  ['velocity', /^(rate|vel|velocity|speed)$/],
  ['other', /^(direction|dir|period)$/],
  // Parts of a wind turbine, in OpenFAST's names.
  ['other', /^(bld|blade|nac|nacelle|rotor|tip|brg|hub|gen)$/],
  ['relative-wave', /^(rw[emhp]?|relw\w*|relmo\w*|airgap|runup)$/],
  ['surge', /^surg(e|ing)$/],
  ['sway', /^sway(ing)?$/],
  ['heave', /^heav(e|ing)$/],
  ['roll', /^(roll(ing)?|phi|φ)$/],
  ['pitch', /^(pitch(ing)?|theta|θ)$/],
  ['yaw', /^(yaw(ing)?|psi|ψ)$/],
  ['wave', /^(waves?|wave[a-z]|wp|wg|whm|eta|zeta|η|ζ|elev|elevation|probe|surface)$/],
];
const AXIS = /^([xyz]|vert(ical)?|lat(eral)?|long(itudinal)?|transverse)$/;
const RELATIVE = /\b(rel|relative|air gap|run up)\b/;

/** These units leave no doubt, whatever the channel is called. */
const ROLE_UNITS: [Role, string][] = [
  ['force', 'N'],
  ['moment', 'Nm'],
  ['pressure', 'Pa'],
  ['angular-rate', 'rad/s'],
  ['velocity', 'm/s'],
];

const roleOfWords = (words: string[]): Role =>
  ROLE_WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0] ?? 'other';

function roleOfName(name: string): Role {
  const words = wordsOf(name);
  const role = roleOfWords(words);
  const text = words.join(' ');
  if (/\bwave (board|generator)\b/.test(text)) return 'wavemaker';
  if (RELATIVE.test(text) && (role === 'wave' || /\b(motion|air gap|run up)\b/.test(text))) return 'relative-wave';
  if (role !== 'velocity') return role;
  const moving = roleOfWords(words.filter((word) => roleOfWords([word]) !== 'velocity'));
  if (isRotation(moving)) return 'angular-rate';
  return isTranslation(moving) || !words.includes('rate') ? 'velocity' : 'other';
}

/** What a channel measures, by its name, unless its unit says otherwise. */
export function guessRole({ name, unit }: { name: string; unit: string | null }): Role {
  const kind = unit === null ? undefined : unitKindOf(unit);
  if (kind === 'acceleration' && unit !== 'g') return 'acceleration';
  const role = roleOfName(name);
  const isAlongAnAxis = isTranslation(role) || (role === 'other' && wordsOf(name).some((word) => AXIS.test(word)));
  if (unit === 'g' && isAlongAnAxis) return 'acceleration';
  if (role === 'acceleration' || role === 'wavemaker' || unitDoubt({ role, unit })) return role;
  const ofUnit = ROLE_UNITS.find(([, like]) => conversion(unit, like) !== null)?.[0];
  if (ofUnit) return unit === 'rpm' ? 'other' : ofUnit;
  if (kind === undefined || role === 'other') return role;
  if (role === 'force') return conversion(unit, 'kg') === null && unit !== 'lb' ? 'other' : role;
  const isLength = isTranslation(role) || role === 'wave' || role === 'relative-wave';
  return (isRotation(role) && kind === 'angle') || (isLength && kind === 'length') ? role : 'other';
}

/** Of a unit that has two meanings, and a role that does not bear out the usual one: what to ask. */
export function unitDoubt({ role, unit }: { role: Role; unit: string | null }): string | null {
  if (/^g$/i.test(unit ?? '') && (role === 'force' || role === 'other'))
    return `${unit} may be grams or gravity. Give the unit as gf for grams of force, or the role as acceleration`;
  return unit === 'kn' && role === 'force'
    ? 'kn is knots, but this is a force. Give the unit as kN for kilonewtons, or the role as velocity'
    : null;
}
