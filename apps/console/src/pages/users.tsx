import { literal, type Catalogue, type WireRow } from '@tidewire/client';
import { readRows } from '@tidewire/elements';
import type { ReactNode } from 'react';
import { connection } from '../client.js';
import { formOf, withQuery, type Page } from './page.js';

/** A list that is sent replaces the old one, so it must be read whole. */
const ALL = 1_000_000;

const USER_COLUMNS = ['USER_NAME', 'FIRST_NAME', 'LAST_NAME', 'EMAIL_ADDRESS', 'STATUS', 'COMPANY_NAME'];
const RIGHT_COLUMNS = ['USER_NAME', 'RIGHT_CODE'];

function rowsWith(feature: string, field: string, value: unknown): Promise<readonly WireRow[]> {
  return readRows(connection, { feature, criteria: `${field} == ${literal(value)}` }, ALL);
}

async function userDetails({ USER_NAME }: WireRow): Promise<WireRow> {
  const [attributes] = await rowsWith('ALL_USER_ATTRIBUTES', 'USER_NAME', USER_NAME);
  const memberships = await rowsWith('ALL_PROFILE_USERS', 'USER_NAME', USER_NAME);
  return { ...attributes, USER_PROFILES: memberships.map(({ PROFILE_NAME }) => PROFILE_NAME) };
}

async function profileDetails({ NAME }: WireRow): Promise<WireRow> {
  return {
    RIGHT_CODES: (await rowsWith('ALL_PROFILE_RIGHTS', 'PROFILE_NAME', NAME)).map(({ RIGHT_CODE }) => RIGHT_CODE),
    USER_NAMES: (await rowsWith('ALL_PROFILE_USERS', 'PROFILE_NAME', NAME)).map(({ USER_NAME }) => USER_NAME),
  };
}

function users(): ReactNode {
  const form = formOf(
    'USER_NAME',
    'FIRST_NAME',
    'LAST_NAME',
    'EMAIL_ADDRESS',
    'COMPANY_NAME',
    'USER_TYPE',
    'ACCESS_TYPE',
    'ONE_TIME_PASSWORD',
    ['USER_PROFILES', { allOptionsResourceName: 'ALL_PROFILES', valueField: 'NAME' }],
  );
  const isDisabled = (user: WireRow): boolean => user.STATUS === 'DISABLED';
  const actions = [
    { event: 'SET_USER_PASSWORD', label: 'Set password' },
    { event: 'CREATE_API_KEY', label: 'Make API key' },
    { event: 'ENABLE_USER', label: 'Enable' },
    { event: 'DISABLE_USER', label: 'Disable', isDangerous: true, when: (user: WireRow) => !isDisabled(user) },
  ];
  return (
    <>
      <entity-management
        resourceName="ALL_USERS"
        entityLabel="user"
        columns={USER_COLUMNS}
        createEvent="INSERT_USER"
        updateEvent="AMEND_USER"
        deleteEvent="DELETE_USER"
        createFormUiSchema={form}
        updateFormUiSchema={form}
        loadDetails={userDetails}
        rowActions={actions}
      />
      <entity-management
        resourceName="ALL_API_KEYS"
        heading="API keys"
        entityLabel="key"
        deleteEvent="REVOKE_API_KEY"
        labels={{ delete: 'Revoke' }}
        emptyText="There are no API keys"
      />
    </>
  );
}

function profiles({ rights }: Catalogue): ReactNode {
  const form = formOf(
    'NAME',
    'DESCRIPTION',
    'STATUS',
    ['RIGHT_CODES', { data: rights.toSorted().map((value) => ({ value })) }],
    ['USER_NAMES', { allOptionsResourceName: 'ALL_USERS', valueField: 'USER_NAME' }],
  );
  return (
    <>
      <entity-management
        resourceName="ALL_PROFILES"
        entityLabel="profile"
        createEvent="INSERT_PROFILE"
        updateEvent="AMEND_PROFILE"
        deleteEvent="DELETE_PROFILE"
        createFormUiSchema={form}
        updateFormUiSchema={form}
        loadDetails={profileDetails}
      />
      <tidewire-grid resourceName="ALL_USER_RIGHTS" heading="Who has which right" columns={RIGHT_COLUMNS} />
    </>
  );
}

export function userPages(catalogue: Catalogue): Page[] {
  if (!catalogue.isAdmin) return [];
  const section = 'Administration';
  return [
    ...withQuery(catalogue, 'ALL_USERS', { section, path: 'users', title: 'Users', content: users() }),
    ...withQuery(catalogue, 'ALL_PROFILES', {
      section,
      path: 'rights',
      title: 'Profiles and rights',
      content: profiles(catalogue),
    }),
  ];
}
