import { camelCase, didYouMean, showValue, TidewireError } from '@tidewire/model';
import { csvOptionsSchema, type CsvOptions } from '../definition/config.js';

const SWITCH = new Map(Object.entries({ '': true, true: true, false: false }));

/** The header CSV-Options has the flags of `tidewire load`, as in `date-order=dmy&decimal=comma`. */
export function csvOptionsOf(header: string | undefined): CsvOptions {
  const refuse = (problem: string): never => {
    throw new TidewireError('INVALID_PARAMETER', `The header CSV-Options ${problem}`);
  };
  const flags = Object.keys(csvOptionsSchema.shape).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());
  const given = new URLSearchParams(header?.replaceAll('+', '%2B'));
  const options: Record<string, unknown> = {};
  for (const flag of new Set(given.keys())) {
    if (!flags.includes(flag)) refuse(`has no option ${showValue(flag)}${didYouMean(flag, flags)}`);
    const [name, values] = [camelCase(flag.replaceAll('-', '_')), given.getAll(flag)];
    if (name === 'rename')
      options[name] = Object.fromEntries(values.map((pair) => pair.split(/=(?=[^=]*$)/) as [string, string]));
    else if (name === 'null' || name === 'ignore') options[name] = values;
    else if (values.length > 1) refuse(`has ${flag} twice`);
    else options[name] = name === 'padRows' ? (SWITCH.get(values[0]!) ?? values[0]) : values[0];
  }
  const issue = csvOptionsSchema.safeParse(options).error?.issues[0];
  return issue ? refuse(`is wrong at ${String(issue.path[0])}: ${issue.message}`) : options;
}
