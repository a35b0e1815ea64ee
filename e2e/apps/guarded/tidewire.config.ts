import {
  allOf,
  anyOf,
  authMap,
  defineApp,
  entityVisibility,
  event,
  field,
  query,
  request,
  table,
  tableEvents,
  view,
  z,
} from 'tidewire';

export const Desk = table('DESK', { fields: { deskId: field.string() }, primaryKey: ['deskId'] });
export const Deal = table('DEAL', {
  fields: {
    id: field.int(),
    deskId: field.string(),
    projectId: field.int(),
    fee: field.int(),
    isPublic: field.boolean(),
  },
  primaryKey: ['id'],
});
export const Project = table('PROJECT', {
  fields: { projectId: field.int(), teamId: field.int() },
  primaryKey: ['projectId'],
});
export const Member = table('MEMBER', {
  fields: { teamId: field.int(), userName: field.string() },
  primaryKey: ['teamId', 'userName'],
});

export const desks = entityVisibility(Desk);
const ProjectMembers = view('PROJECT_MEMBERS', Project)
  .innerJoin('member', Member, ({ root }) => ({ teamId: root.teamId }))
  .select(({ root, member }) => ({ projectId: root.projectId, userName: member.userName }));
const projects = authMap('PROJECTS', ProjectMembers, {
  key: ['projectId'],
  allows: (user, { userName }) => userName === user.userName,
});

const onDesk = desks.of(({ deskId }) => ({ deskId }));
const onProject = projects.of(({ projectId }) => ({ projectId }));
const guarded = { codes: ['DEAL', 'DEAL_ADMIN'], auth: onDesk };

const RULES = {
  EITHER: { auth: anyOf(onDesk, onProject) },
  BOTH: { auth: allOf(onDesk, onProject) },
  PUBLIC: { auth: desks.of(({ deskId }) => ({ deskId }), { when: ({ isPublic }) => isPublic === true }) },
  CUSTOM: {
    custom: async ({ user, db }) =>
      user.hasRight('DEAL') && !!(await db.get(Member, { teamId: 1, userName: user.userName })),
  },
};
const hiding = {
  permissions: { hide: { fee: (user) => !user.hasRight('DEAL_ADMIN') && (({ isPublic }) => !isPublic) } },
};

export default defineApp({
  name: 'guarded',
  tables: [Desk, Deal, Project, Member, desks.table],
  events: [
    ...tableEvents(Deal, { permissions: guarded }),
    event('DEAL_TOUCH', {
      input: z.object({ id: z.int() }),
      subject: Deal,
      permissions: guarded,
      onCommit: ({ db, details }) => db.modify(Deal, details),
    }),
    ...Object.entries(RULES).map(([name, permissions]) =>
      event(name, { input: Deal.modifyShape, permissions, onCommit() {} }),
    ),
  ],
  queries: [
    query('ALL_DEALS', Deal, { permissions: guarded }),
    query('NAMELESS', Deal, { permissions: { hide: { id: () => true } } }),
    query('HIDING', Deal, hiding),
    ...Object.entries(RULES).map(([name, permissions]) => query(name, Deal, { permissions })),
  ],
  requests: [
    request('DEAL', Deal, { permissions: guarded }),
    request('HIDING', Deal, hiding),
    ...Object.entries(RULES).map(([name, permissions]) => request(name, Deal, { permissions })),
  ],
  processes: { GUARDED_DATA_SERVER: { service: 'data-server', replicas: 2 } },
});
