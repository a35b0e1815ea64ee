import { guardOf, setGuard, type Db, type ReadDb } from '@tidewire/db';
import type { AnyRow, Row, Table } from '@tidewire/model';
import { Refusal } from '@tidewire/protocol';
import { createVerify } from '../verify.js';
import { guardFor, refuse } from './guard.js';
import {
  carryOut,
  planCreate,
  planUpdate,
  storedRow,
  transitionOf,
  type Adjust,
  type AnyTransition,
  type Plan,
} from './plan.js';
import type { BoundMachine, ChangeSource, StateMachine, Transitions } from './api.js';
import { StateGraph } from './state-graph.js';
import type { HookTools, StateField, States } from './states.js';

/** Declares the states of a table's enum field. From then on, the typed API refuses a write that would get round them. */
export function stateMachine<
  T extends Table,
  F extends StateField<T>,
  const Effect = never,
  Named extends Row<T>[F] & string = Row<T>[F] & string,
  Next extends Row<T>[F] & string = Row<T>[F] & string,
>(
  table: T,
  field: F,
  states: States<NoInfer<T>, NoInfer<Row<T>[F] & string>, Effect, Named, Next>,
): StateMachine<T, Row<T>[F] & string, Effect> {
  const graph = new StateGraph(table, field, states);
  if (guardOf(table)) graph.reject('is declared twice: a table can have one');
  setGuard(table, guardFor(graph));
  return new Machine(graph) satisfies Record<keyof StateMachine<Table, string, unknown>, unknown> as never;
}

function toolsOf<D extends ReadDb>(db: D): HookTools<D> {
  return { db, nack: refuse, verify: createVerify(db, refuse) };
}

function foreseen({ route, row, previous }: Plan): AnyTransition {
  return transitionOf(route, row, previous);
}

/** The untyped code behind `StateMachine`. */
export class Machine {
  readonly table: Table;

  constructor(readonly graph: StateGraph) {
    this.table = graph.table;
  }

  create(db: Db, values: AnyRow): Promise<AnyTransition> {
    return db.writeTransaction(async (inner) => {
      const tools = toolsOf(inner);
      return carryOut(this.graph, tools, await planCreate(this.graph, tools, values));
    });
  }

  update(db: Db, changes: AnyRow, adjust?: Adjust): Promise<AnyTransition | null> {
    return db.writeTransaction(async (inner) =>
      this.write(inner, await storedRow(inner, this.table, changes), changes, adjust),
    );
  }

  updateIfExists(db: Db, changes: AnyRow, adjust?: Adjust): Promise<AnyTransition | null> {
    return db.writeTransaction(async (inner) => {
      const stored = await inner.get(this.table, changes);
      return stored && this.write(inner, stored, changes, adjust);
    });
  }

  validateCreate(db: ReadDb, values: AnyRow): Promise<AnyTransition> {
    return db.readTransaction(async (inner) => foreseen(await planCreate(this.graph, toolsOf(inner), values)));
  }

  validate(db: ReadDb, changes: AnyRow, adjust?: Adjust): Promise<AnyTransition | null> {
    return db.readTransaction(async (inner) => {
      const plan = await planUpdate(
        this.graph,
        toolsOf(inner),
        await storedRow(inner, this.table, changes),
        changes,
        adjust,
      );
      return this.graph.stays.includes(plan.route) ? null : foreseen(plan);
    });
  }

  async currentState(db: ReadDb, key: AnyRow): Promise<string | null> {
    const stored = await db.get(this.table, key);
    return stored && this.graph.stateOf(stored);
  }

  highestPriorityTransition(db: ReadDb, key: AnyRow): Promise<AnyTransition | null> {
    const { graph } = this;
    return db.readTransaction(async (inner) => {
      const stored = await storedRow(inner, this.table, key);
      const routes = graph.transitions.filter(({ from }) => from === graph.stateOf(stored));
      for (const { to } of routes.sort((left, right) => right.priority - left.priority)) {
        try {
          return foreseen(await planUpdate(graph, toolsOf(inner), stored, { [graph.column.name]: to }));
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      }
      return null;
    });
  }

  async subscribe(database: ChangeSource): Promise<Transitions<AnyTransition>> {
    const { graph } = this;
    const changes = await database.subscribe(this.table);
    return {
      close: () => changes.close(),
      async *[Symbol.asyncIterator]() {
        for await (const change of changes) {
          const { operation, row, previous = null } = change as { operation: string; row: AnyRow; previous?: AnyRow };
          const [from, to] = [previous && graph.stateOf(previous), graph.stateOf(row)];
          if (operation !== 'DELETE' && from !== to)
            yield transitionOf({ from, to, effect: graph.find(from, to)?.effect }, row, previous);
        }
      },
    };
  }

  withTransaction<R>(
    db: Db,
    work: (machine: Record<keyof BoundMachine<Table, string, unknown>, unknown>, db: Db) => Promise<R>,
  ): Promise<R> {
    return db.writeTransaction((inner) => {
      const bound = {
        create: this.create.bind(this, inner),
        update: this.update.bind(this, inner),
        updateIfExists: this.updateIfExists.bind(this, inner),
        validateCreate: this.validateCreate.bind(this, inner),
        validate: this.validate.bind(this, inner),
        currentState: this.currentState.bind(this, inner),
        highestPriorityTransition: this.highestPriorityTransition.bind(this, inner),
      };
      return work(bound, inner);
    });
  }

  private async write(
    db: Db,
    stored: AnyRow,
    changes: AnyRow,
    adjust: Adjust | undefined,
  ): Promise<AnyTransition | null> {
    const tools = toolsOf(db);
    const plan = await planUpdate(this.graph, tools, stored, changes, adjust);
    const transition = await carryOut(this.graph, tools, plan);
    return this.graph.stays.includes(plan.route) ? null : transition;
  }
}
