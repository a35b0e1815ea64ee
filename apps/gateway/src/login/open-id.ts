import type { Identity, OidcSettings } from '@tidewire/access';
import { DefinitionError, messageOf, TidewireError } from '@tidewire/model';
import type { Runtime } from '@tidewire/service';
import * as client from 'openid-client';

const TIMEOUT_SECONDS = 10;
const MAX_LABEL_LENGTH = 255;

/** What the browser keeps while it is at the provider, and what the provider's answer must match. */
export interface Challenge {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
}

/** The authorisation code flow, with PKCE. */
export class OpenId {
  private readonly secret = process.env.TIDEWIRE_OIDC_CLIENT_SECRET ?? '';
  private discovered: Promise<client.Configuration> | undefined;

  constructor(
    private readonly settings: OidcSettings,
    private readonly log: Runtime['log'],
  ) {
    if (!this.secret)
      throw new DefinitionError('The setting oidc needs TIDEWIRE_OIDC_CLIENT_SECRET in the environment');
  }

  async begin(callback: URL): Promise<{ url: URL; challenge: Challenge }> {
    const { scopes = ['profile', 'email'] } = this.settings;
    const challenge = {
      state: client.randomState(),
      nonce: client.randomNonce(),
      verifier: client.randomPKCECodeVerifier(),
    };
    const url = client.buildAuthorizationUrl(await this.provider(), {
      redirect_uri: callback.href,
      scope: [...new Set(['openid', ...scopes])].join(' '),
      state: challenge.state,
      nonce: challenge.nonce,
      code_challenge: await client.calculatePKCECodeChallenge(challenge.verifier),
      code_challenge_method: 'S256',
    });
    return { url, challenge };
  }

  /** `answer` is the callback's URL, with the provider's parameters. */
  async finish(answer: URL, { state, nonce, verifier }: Challenge): Promise<Identity> {
    const provider = await this.provider();
    const claims = async (): Promise<client.IDToken> => {
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
      const tokens = await client.authorizationCodeGrant(provider, answer, checks);
      const signed = tokens.claims()!;
      // Providers differ in which of the two places has the claims.
      const hasMore = provider.serverMetadata().userinfo_endpoint;
      return { ...(hasMore && (await client.fetchUserInfo(provider, tokens.access_token, signed.sub))), ...signed };
    };
    return this.identityOf(
      await claims().catch((error: Error & { error?: string }) => {
        // Not the error itself, whose cause may hold tokens.
        const cause = error.error ?? (error.cause instanceof Error ? error.cause.message : error.message);
        this.log.warn({ cause }, 'A single sign-on failed');
        throw new TidewireError('LOGIN_FAIL', 'The identity provider did not confirm the login. Start again');
      }),
    );
  }

  private identityOf(claims: client.IDToken): Identity {
    const { userNameClaim = 'preferred_username', profilesClaim = 'groups', profiles = {} } = this.settings;
    const userName = claims[userNameClaim];
    if (typeof userName !== 'string' || !/^(?!\s)\P{C}{1,64}(?<!\s)$/u.test(userName)) {
      throw new TidewireError(
        'LOGIN_FAIL',
        `The provider's claim ${userNameClaim} must be a name of 1 to 64 printable characters`,
      );
    }
    const label = (value: unknown): string | undefined =>
      typeof value === 'string' ? [...value.replace(/\p{Cc}/gu, '')].slice(0, MAX_LABEL_LENGTH).join('') : undefined;
    const groups: unknown[] = [claims[profilesClaim]].flat();
    return {
      issuer: new URL(this.settings.issuer).href,
      subject: claims.sub,
      userName,
      firstName: label(claims.given_name),
      lastName: label(claims.family_name),
      emailAddress: label(claims.email),
      profiles: Object.entries(profiles).flatMap(([group, names]) => (groups.includes(group) ? names : [])),
      managedProfiles: Object.values(profiles).flat(),
    };
  }

  /** At first use, so that the gateway starts while the provider is down. */
  private provider(): Promise<client.Configuration> {
    const issuer = new URL(this.settings.issuer);
    const execute = [
      client.enableNonRepudiationChecks,
      ...(issuer.protocol === 'http:' ? [client.allowInsecureRequests] : []),
    ];
    return (this.discovered ??= client
      .discovery(issuer, this.settings.clientId, undefined, client.ClientSecretBasic(this.secret), {
        execute,
        timeout: TIMEOUT_SECONDS,
      })
      .catch((error: unknown) => {
        this.discovered = undefined;
        this.log.warn(`The identity provider ${issuer.href} cannot be reached: ${messageOf(error)}`);
        throw new TidewireError('UNAVAILABLE', 'The identity provider cannot be reached');
      }));
  }
}
