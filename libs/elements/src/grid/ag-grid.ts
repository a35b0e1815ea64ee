import {
  CellStyleModule,
  ColumnApiModule,
  createGrid,
  DateFilterModule,
  HighlightChangesModule,
  InfiniteRowModelModule,
  RenderApiModule,
  RowApiModule,
  RowStyleModule,
  ScrollApiModule,
  TextFilterModule,
  themeQuartz,
  TooltipModule,
  type GridApi,
  type GridOptions,
} from 'ag-grid-community';

const MODULES = [
  CellStyleModule,
  ColumnApiModule,
  DateFilterModule,
  HighlightChangesModule,
  InfiniteRowModelModule,
  RenderApiModule,
  RowApiModule,
  RowStyleModule,
  ScrollApiModule,
  TextFilterModule,
  TooltipModule,
];

const theme = themeQuartz.withParams({
  accentColor: 'var(--tw-accent)',
  backgroundColor: 'var(--tw-surface)',
  foregroundColor: 'var(--tw-text)',
  borderColor: 'var(--tw-line)',
  browserColorScheme: 'inherit',
  chromeBackgroundColor: 'var(--tw-raised)',
  headerBackgroundColor: 'var(--tw-raised)',
  headerTextColor: 'var(--tw-muted)',
  headerFontSize: 11.5,
  headerFontWeight: 550,
  headerHeight: 30,
  headerColumnResizeHandleColor: 'transparent',
  rowHeight: 27,
  rowBorder: { color: 'var(--tw-faint-line)' },
  rowHoverColor: 'var(--tw-hover)',
  fontFamily: 'inherit',
  fontSize: 12.5,
  dataFontSize: 12.5,
  iconSize: 13,
  spacing: 5,
  cellHorizontalPadding: 10,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
  valueChangeValueHighlightBackgroundColor: 'var(--tw-flash)',
});

/** AG Grid with Tidewire's look, and only the modules that it needs. */
export function createAgGrid<Row>(container: HTMLElement, options: GridOptions<Row>): GridApi<Row> {
  const styleNonce = document.querySelector<HTMLElement>('meta[property="csp-nonce"]')?.nonce;
  const look = { animateRows: false, cellFlashDuration: 350, cellFadeDuration: 650, tooltipShowDelay: 700 };
  return createGrid(container, { theme, styleNonce, ...look, ...options }, { modules: MODULES });
}
