import { lookup } from 'node:dns/promises';
import type { LookupAddress } from 'node:dns';
import { DefinitionError } from '@tidewire/model';
import ipaddr from 'ipaddr.js';
import { DeliveryError } from './delivery-error.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

interface Rule {
  readonly port: number | undefined;
  readonly range?: [Address, number];
  readonly name?: string;
}

const NAME = /^(\*|(\*\.)?[a-z\d_-]+(\.[a-z\d_-]+)*)$/;

function ruleOf(entry: string): Rule {
  const [, host = entry, portText] = /^\[(.+)\](?::(\d+))?$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? [];
  const port = portText === undefined ? undefined : Number(portText);
  if (ipaddr.isValidCIDR(host)) return { port, range: ipaddr.parseCIDR(host) };
  if (ipaddr.isValid(host)) {
    const address = ipaddr.process(host);
    return { port, range: [address, address.kind() === 'ipv4' ? 32 : 128] };
  }
  if (NAME.test(host.toLowerCase())) return { port, name: host.toLowerCase() };
  throw new DefinitionError(`The allowed host "${entry}" is no name, *.domain, address or range`);
}

/** The hosts that receivers made through the API may call. */
export class HostGuard {
  private readonly rules: readonly Rule[];

  constructor(allowed: readonly string[]) {
    this.rules = allowed.map(ruleOf);
  }

  /** The addresses of a host that may be called. Connect to one of these, so that no second lookup can differ. */
  async addressesOf(host: string, port: number): Promise<LookupAddress[]> {
    const name = host.toLowerCase().replace(/\.$/, '');
    const rules = this.rules.filter((rule) => (rule.port ?? port) === port);
    const ranges = rules.flatMap(({ range }) => (range ? [range] : []));
    const isNamed = rules.some((rule) => rule.name === name);
    const fitsPattern = rules.some((rule) => rule.name?.startsWith('*') && name.endsWith(rule.name.slice(1)));
    const isAllowed = (address: Address): boolean =>
      isNamed ||
      // Whoever owns a name under a pattern could point it at the operator's own network.
      (fitsPattern && address.range() === 'unicast') ||
      ranges.some((range) => range[0].kind() === address.kind() && address.match(range));
    const found = isNamed || fitsPattern || ranges.length > 0 ? await lookup(host, { all: true }) : [];
    const allowed = found.filter(({ address }) => isAllowed(ipaddr.process(address)));
    if (allowed.length === 0) throw new DeliveryError(`The host ${host}:${port} is not among the allowed hosts`);
    return allowed;
  }
}
