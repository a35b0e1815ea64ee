import { z } from 'zod';
import { MAX_EARLIER_PASSWORDS, MAX_PASSWORD_LENGTH } from '../password-policy.js';

const count = z.int().positive();
const length = count.max(MAX_PASSWORD_LENGTH);
const minutes = z.number().positive().max(10_000_000);
const webUrl = z.url({ protocol: /^https?$/ });

const passwordPolicySchema = z
  .strictObject({
    minimumLength: length,
    maximumLength: length,
    minDigits: count,
    minUppercaseCharacters: count,
    minLowercaseCharacters: count,
    minNonAlphaNumericCharacters: count,
    /** How often one character may occur, anywhere. */
    maxRepeatCharacters: count,
    /** One character this many times in a row is refused. */
    repeatCharacterRestrictSize: count.min(2),
    illegalCharacters: z.string(),
    restrictWhitespace: z.boolean(),
    restrictQWERTY: z.boolean(),
    restrictNumericalSequences: z.boolean(),
    restrictAlphaSequences: z.boolean(),
    restrictUserName: z.boolean(),
    restrictDictionarySubstring: z.boolean(),
    /** Refuses common passwords. */
    restrictPassword: z.boolean(),
    /** How many of the latest passwords, the present one included, cannot be chosen. */
    historicalCheck: count.max(MAX_EARLIER_PASSWORDS + 1),
    passwordExpiryDays: count,
    passwordExpiryNotificationDays: count,
  })
  .partial();

const oidcSchema = z.strictObject({
  issuer: webUrl.refine(
    (url) => /^(https:|http:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?(\/|$))/.test(url),
    'expected https, or http on loopback',
  ),
  /** Its secret is TIDEWIRE_OIDC_CLIENT_SECRET. */
  clientId: z.string().min(1),
  /** The default is `profile` and `email`. `openid` is always asked for. */
  scopes: z.array(z.string()).optional(),
  /** Names a new user. The default is `preferred_username`. */
  userNameClaim: z.string().optional(),
  /** The default is `groups`. */
  profilesClaim: z.string().optional(),
  /** For each value of that claim, the profiles that it gives. */
  profiles: z.record(z.string(), z.array(z.string())).optional(),
});

export const loginSettingsSchema = z.strictObject({
  /** A session ends after this long with no use. */
  sessionTimeoutMinutes: minutes,
  /** How long after a login it can still be refreshed. */
  refreshTokenMinutes: minutes,
  /** For each user. 0 is no limit. */
  maxSimultaneousLogins: z.int().min(0),
  /** So many wrong passwords in a row lock a user name for `lockoutMinutes`. */
  maxLoginAttempts: count,
  lockoutMinutes: minutes,
  /** For each client address, at each gateway. */
  maxLoginFailuresPerMinute: count,
  passwordPolicy: passwordPolicySchema,
  /** Where browsers reach the gateway, if that is through a proxy. */
  publicUrl: webUrl.optional(),
  /** Other sites whose pages may use the gateway. */
  allowedOrigins: z.array(
    z
      .string()
      .refine(
        (text) => URL.parse(text)?.origin === text && !text.includes('*'),
        'expected an origin, such as https://desk.example.com',
      ),
  ),
  /** The addresses or ranges whose X-Forwarded-For is believed. */
  trustedProxies: z.array(z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()])),
  oidc: oidcSchema.optional(),
});

export type LoginSettings = z.output<typeof loginSettingsSchema>;
export type PasswordPolicy = LoginSettings['passwordPolicy'];
export type OidcSettings = z.output<typeof oidcSchema>;

export const DEFAULT_LOGIN_SETTINGS: LoginSettings = {
  sessionTimeoutMinutes: 30,
  refreshTokenMinutes: 7200,
  maxSimultaneousLogins: 0,
  maxLoginAttempts: 10,
  lockoutMinutes: 5,
  maxLoginFailuresPerMinute: 100,
  passwordPolicy: {},
  allowedOrigins: [],
  trustedProxies: [],
};
