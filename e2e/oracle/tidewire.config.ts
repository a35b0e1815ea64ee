import { defineApp, entityVisibility, field, query, table, tableEvents, view } from 'tidewire';

const int = field.int();
export const Item = table('ITEM', {
  fields: { id: int, deskId: int, size: int, label: field.string() },
  primaryKey: ['id'],
});
export const Desk = table('DESK', { fields: { id: int, regionId: int, name: field.string() }, primaryKey: ['id'] });
export const Region = table('REGION', { fields: { id: int, rank: int }, primaryKey: ['id'] });
export const Tag = table('TAG', { fields: { id: int, deskId: int, weight: int }, primaryKey: ['id'] });
export const visibility = entityVisibility(Desk);

const KINDS = ['join', 'innerJoin'];

/** A join to the desk, a nested one to its region, and a one-to-many one to its tags, each of any kind. */
export const SHAPES = [...KINDS, 'dynamicJoin'].flatMap((desk) =>
  [null, ...KINDS].flatMap((region) => [null, ...KINDS].map((tag) => ({ desk, region, tag }))),
);

function viewOf(shape, at) {
  const onDesk =
    shape.desk === 'dynamicJoin'
      ? { key: ({ root }) => root.deskId && { id: 4 - root.deskId } }
      : ({ root }) => ({ id: root.deskId });
  let draft = view(`VIEW_${at}`, Item)[shape.desk]('desk', Desk, onDesk);
  if (shape.region) draft = draft[shape.region]('region', Region, ({ desk }) => ({ id: desk.regionId }));
  if (shape.tag) draft = draft[shape.tag]('tag', Tag, ({ root }) => ({ deskId: root.deskId }));
  return draft
    .select(({ root, desk, region, tag }) => ({
      id: root.id,
      deskId: root.deskId,
      size: root.size,
      label: root.label,
      name: desk.name,
      rank: region?.rank ?? desk.regionId,
      weight: tag?.weight ?? root.id,
    }))
    .derive('total', int, ({ rank, weight }) => (rank === null || weight === null ? null : rank + weight));
}

const permissions = {
  auth: visibility.of(({ deskId }) => ({ id: deskId })),
  hide: { size: (user) => !user.hasRight('SEE_SIZE') && (({ label }) => label === 'a') },
};

export default defineApp({
  name: 'oracle',
  tables: [Item, Desk, Region, Tag, visibility.table],
  events: [Item, Desk, Region, Tag].flatMap((each) => tableEvents(each)),
  queries: SHAPES.map((shape, at) => query(`QUERY_${at}`, viewOf(shape, at), { permissions })),
  rights: ['SEE_SIZE'],
});
