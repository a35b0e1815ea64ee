import type { Viewer } from '@tidewire/access';
import type { AnyRow, Row, Source } from '@tidewire/model';
import {
  Presentation,
  PRESENTATION_OPTIONS,
  type AnyPresentationOptions,
  type DerivedFields,
  type PresentationOptions,
  type WithFields,
} from './presentation.js';
import { inheritedIndices } from './query.js';
import { refuseRequest, requestBasics, type RequestLimits, type SourceRequest } from './request-definition.js';
import { requestKeys, type AnyBy } from './request-fields.js';

type None = Record<never, never>;

/** The fields of the row, and those of a view's root that it does not select. */
type Searchable<S extends Source, R> = R & Omit<S['$types']['keyRow'], keyof R>;

/** What REQUEST held, in camelCase. Aliases and the ends of ranges are there too. */
type Input<S extends Source, R> = S['$types']['parameters'] & { readonly [K in keyof R]?: NonNullable<R[K]> } & AnyRow;

type By<R, In> = {
  [K in keyof R & string]:
    | K
    | {
        readonly field: K;
        /** Its name in REQUEST, in camelCase. */
        readonly alias?: string;
        /** Gives the value to search for, or none to match anything. It is also called where the client gave none. */
        readonly transform?: (value: NonNullable<R[K]> | undefined, input: In) => R[K] | null | undefined;
      };
}[keyof R & string];

export interface RequestOptions<
  S extends Source,
  D extends DerivedFields = None,
  P extends DerivedFields = None,
  R = WithFields<Row<S>, D & P>,
>
  extends PresentationOptions<Row<S>, D, P>, RequestLimits {
  /** The fields that REQUEST may hold. The default is the primary key, or for a view its root's. */
  readonly by?: readonly NoInfer<By<Searchable<S, R>, Input<S, Searchable<S, R>>>>[];
  /** Leaves rows out for one message. A field that is hidden from the user is null here. */
  readonly filterForRequest?: (
    row: NoInfer<R>,
    context: { readonly user: Viewer; readonly input: NoInfer<Input<S, Searchable<S, R>>> },
  ) => boolean;
}

type UntypedOptions = AnyPresentationOptions &
  RequestLimits &
  Partial<Pick<SourceRequest, 'filterForRequest'>> & { readonly by?: readonly AnyBy[] };

/** Declares the request `REQ_<name>`, which reads the rows of a table or view from the database. */
export function request<S extends Source, D extends DerivedFields = None, P extends DerivedFields = None>(
  name: string,
  source: S,
  options: RequestOptions<S, D, P> = {},
): SourceRequest {
  return define(name, source, options as UntypedOptions);
}

function define(name: string, source: Source, options: UntypedOptions): SourceRequest {
  const basics = requestBasics(name, options, [...PRESENTATION_OPTIONS, 'by', 'filterForRequest']);
  if (!source?.kind) refuseRequest(name, 'needs a table, or a view that has had its select');
  const presentation = new Presentation(`The request ${name}`, source, options);
  return {
    ...basics,
    source,
    presentation,
    indices: inheritedIndices(source, presentation.columns),
    keys: requestKeys(name, source, presentation, options.by),
    filterForRequest: options.filterForRequest,
  };
}
