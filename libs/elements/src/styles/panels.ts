const css = String.raw;

export const PANELS = css`
  tidewire-grid,
  entity-management {
    height: 100%;
    min-height: 180px;
  }
  .tw-panel {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: inherit;
    overflow: hidden;
    border: 1px solid var(--tw-line);
    border-radius: 8px;
    background: var(--tw-surface);
    &[data-status='stale'] {
      .tw-ag {
        filter: grayscale(1);
      }
      .tw-count {
        color: var(--tw-warn);
      }
    }
  }
  .tw-toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    min-height: 42px;
    padding: 7px 8px 7px 12px;
    border-bottom: 1px solid var(--tw-line);
    h2 {
      margin: 0 4px 0 0;
      font-size: 13.5px;
      font-weight: 620;
    }
    input {
      flex: 1 1 70px;
      width: 70px;
      max-width: 180px;
      height: 26px;
      border-color: var(--tw-line);
      background: var(--tw-raised);
      font-size: 12px;
    }
  }
  .tw-count {
    color: var(--tw-muted);
    font-size: 12px;
  }
  .tw-spacer {
    flex: 1 1 0;
  }
  .tw-actions {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    &:empty {
      display: none;
    }
  }
  .tw-rows {
    position: relative;
    flex: 1;
    > .tw-ag {
      position: absolute;
      inset: 0;
    }
    > .tw-notice {
      position: absolute;
      inset: 31px 0 0;
      background: var(--tw-surface);
    }
  }
  .tw-selected {
    --ag-row-hover-color: transparent;
    background: var(--tw-chosen) !important;
  }
  .tw-ag .ag-header-cell:not(:hover, :focus-within) .ag-header-cell-filter-button:not(.ag-filter-active) {
    opacity: 0 !important;
  }
  .tw-ag .ag-cell-focus:not(:focus-visible) {
    border-color: transparent !important;
  }
  .tw-notice {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 8px;
    padding: 24px;
    color: var(--tw-muted);
    text-align: center;
    strong {
      color: var(--tw-text);
      font-weight: 600;
    }
  }
  .tw-spinner {
    width: 18px;
    height: 18px;
    border: 2px solid var(--tw-line);
    border-top-color: var(--tw-accent);
    border-radius: 50%;
    animation: tw-turn 0.8s linear infinite;
  }
  @keyframes tw-turn {
    to {
      rotate: 1turn;
    }
  }
  .tw-drawer {
    width: min(440px, 100vw);
    max-width: none;
    height: 100dvh;
    max-height: none;
    margin: 0 0 0 auto;
    padding: 0;
    border: 0;
    border-left: 1px solid var(--tw-line);
    background: var(--tw-surface);
    color: inherit;
    box-shadow: var(--tw-shadow);
    &[open] {
      display: flex;
      flex-direction: column;
    }
    &[data-wide='true'] {
      width: min(1120px, 100vw);
    }
    &::backdrop {
      background: light-dark(#18212e1c, #00000055);
    }
    .tw-panel {
      border: 0;
      border-radius: 0;
    }
  }
  .tw-drawer-head {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    height: 46px;
    padding: 0 10px 0 16px;
    border-bottom: 1px solid var(--tw-line);
    h2 {
      margin: 0;
      overflow: hidden;
      font-size: 14px;
      font-weight: 620;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    span {
      margin-left: 4px;
      color: var(--tw-muted);
      font-weight: 450;
    }
  }
  .tw-history {
    margin: 0;
    overflow: auto;
    padding: 18px 16px 0 22px;
    list-style: none;
    li {
      position: relative;
      display: grid;
      gap: 6px;
      padding: 0 0 20px 16px;
      border-left: 1px solid var(--tw-line);
    }
    li:last-child {
      border-color: transparent;
    }
    li::before {
      content: '';
      position: absolute;
      top: 0;
      left: -5px;
      width: 9px;
      height: 9px;
      border-radius: 50%;
      background: var(--tw-tone);
    }
    q {
      font-style: italic;
    }
  }
  .tw-version {
    display: flex;
    gap: 8px;
    margin-top: -5px;
    color: var(--tw-muted);
    strong {
      color: var(--tw-text);
      font-weight: 600;
    }
    time {
      margin-left: auto;
      font-size: 12px;
      white-space: nowrap;
    }
  }
  .tw-toasts {
    position: fixed;
    z-index: 10;
    bottom: 16px;
    left: 50%;
    display: grid;
    gap: 8px;
    width: min(340px, 90vw);
    translate: -50%;
  }
  .tw-toast {
    display: grid;
    max-height: 120px;
    overflow: hidden;
    padding: 9px 12px;
    border: 1px solid var(--tw-edge);
    border-left: 3px solid var(--tw-tone);
    border-radius: 6px;
    background: var(--tw-raised);
    color: var(--tw-muted);
    box-shadow: var(--tw-shadow);
    overflow-wrap: anywhere;
    strong {
      color: var(--tw-text);
      font-weight: 600;
    }
  }
  tidewire-chart {
    position: relative;
    min-height: 44px;
  }
  .tw-chart {
    position: absolute;
    width: 100%;
    height: 100%;
    overflow: visible;
    line {
      stroke: var(--tw-faint-line);
    }
    text {
      fill: var(--tw-muted);
      font-size: 10.5px;
    }
    polyline {
      fill: none;
      stroke: var(--tw-tone, var(--tw-accent));
      stroke-width: 1.5;
      stroke-linejoin: round;
    }
    polygon {
      fill: var(--tw-tone, var(--tw-accent));
      opacity: 0.1;
    }
    circle {
      fill: var(--tw-tone, var(--tw-accent));
    }
  }
  tidewire-status {
    display: flex;
    align-items: center;
    gap: 6px;
    font-size: 12px;
  }
  .tw-link-state {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 24px;
    padding: 0 9px;
    border-radius: 12px;
    color: var(--tw-muted);
    white-space: nowrap;
    &::before {
      content: '';
      width: 7px;
      height: 7px;
      border-radius: 50%;
      background: currentColor;
    }
    &[data-status='online']::before {
      background: var(--tw-good);
    }
    &[data-status='offline'] {
      background: var(--tw-warn);
      color: var(--tw-on-accent);
      font-weight: 620;
    }
  }
  .tw-user {
    font-weight: 560;
  }
  tidewire-login {
    display: grid;
    place-items: center;
    min-height: 100dvh;
    &[logged-in] {
      display: none;
    }
  }
  tidewire-login:not([logged-in]) ~ :not(.tw-toasts) {
    display: none !important;
  }
  .tw-login {
    display: grid;
    gap: 22px;
    width: min(340px, 92vw);
    padding: 28px;
    border: 1px solid var(--tw-line);
    border-radius: 10px;
    background: var(--tw-surface);
    .tw-brand {
      font-size: 19px;
    }
    .tw-button {
      height: 32px;
      margin-top: 4px;
      font-size: 13px;
    }
  }
  .tw-brand {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: 0;
    font-size: 14.5px;
    font-weight: 660;
    letter-spacing: -0.01em;
    white-space: nowrap;
    &::before {
      content: '';
      width: 1.4em;
      height: 1.4em;
      background: var(--tw-accent);
      mask: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 20'%3E%3Cpath d='M2 7q4-5 8 0t8 0M2 13q4-5 8 0t8 0' fill='none' stroke='black' stroke-width='2.2' stroke-linecap='round'/%3E%3C/svg%3E");
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .tw-spinner {
      animation: none;
    }
  }
`;
