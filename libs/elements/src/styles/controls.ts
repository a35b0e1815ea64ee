const css = String.raw;

export const CONTROLS = css`
  .tw-button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    box-sizing: border-box;
    height: 26px;
    padding: 0 10px;
    border: 1px solid var(--tw-edge);
    border-radius: 5px;
    background: var(--tw-surface);
    color: var(--tw-text);
    font: inherit;
    font-size: 12px;
    font-weight: 520;
    white-space: nowrap;
    text-decoration: none;
    cursor: pointer;
    &:hover:not(:disabled) {
      background-image: linear-gradient(var(--tw-hover), var(--tw-hover));
      border-color: var(--tw-muted);
    }
    &:disabled {
      opacity: 0.42;
      cursor: default;
    }
    &[aria-disabled='true'] {
      cursor: progress;
    }
    &:focus-visible {
      outline: 2px solid var(--tw-accent);
      outline-offset: 1px;
    }
  }
  .tw-quiet {
    padding: 0 7px;
    border-color: transparent;
    background: none;
    color: var(--tw-muted);
  }
  .tw-primary,
  .tw-danger {
    border-color: transparent;
    background: var(--tw-accent);
    color: var(--tw-on-accent);
    font-weight: 600;
  }
  .tw-danger {
    background: var(--tw-bad);
  }
  .tw-toolbar input,
  .tw-field :is(input:not([type='checkbox']), select, textarea) {
    box-sizing: border-box;
    width: 100%;
    height: 30px;
    padding: 0 8px;
    border: 1px solid var(--tw-edge);
    border-radius: 5px;
    background: var(--tw-surface);
    color: var(--tw-text);
    font: inherit;
    &::placeholder {
      color: var(--tw-muted);
    }
    &:focus-visible {
      outline: 2px solid var(--tw-accent);
      outline-offset: -1px;
    }
    &:disabled {
      border-color: var(--tw-line);
      background: var(--tw-raised);
      color: var(--tw-muted);
    }
    &[aria-invalid='true'] {
      border-color: var(--tw-bad);
      outline-color: var(--tw-bad);
    }
    &:is(textarea) {
      height: auto;
      padding: 6px 8px;
      resize: vertical;
    }
  }
  .tw-fields {
    display: grid;
    gap: 12px;
    min-width: 0;
  }
  fieldset.tw-fields {
    margin: 0;
    padding: 10px 12px 12px;
    border: 1px solid var(--tw-line);
    border-radius: 6px;
    legend {
      padding: 0 4px;
      font-weight: 600;
    }
  }
  .tw-columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
    gap: 12px;
  }
  .tw-field {
    display: grid;
    align-content: start;
    gap: 4px;
    min-width: 0;
    > :first-child {
      color: var(--tw-muted);
      font-size: 12px;
      font-weight: 520;
    }
    &[data-required='true'] > :first-child::after {
      content: ' *' / '';
      color: var(--tw-accent);
    }
  }
  .tw-notes {
    font-size: 12px;
    &:empty {
      display: none;
    }
    p {
      margin: 0;
      color: var(--tw-tone, var(--tw-muted));
    }
  }
  .tw-label {
    margin: 0;
    color: var(--tw-muted);
  }
  .tw-checks {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
    gap: 0 8px;
    max-height: 300px;
    overflow: auto;
    padding: 4px 6px;
    border: 1px solid var(--tw-line);
    border-radius: 5px;
    font-size: 12px;
    label {
      display: flex;
      align-items: center;
      gap: 4px;
      min-height: 24px;
      overflow-wrap: anywhere;
    }
    input {
      accent-color: var(--tw-accent);
    }
  }
  .tw-form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    > .tw-banner {
      margin: 0 16px 12px;
    }
  }
  .tw-form-body {
    display: grid;
    flex: 0 1 auto;
    align-content: start;
    gap: 12px;
    overflow: auto;
    padding: 16px;
  }
  .tw-form-foot {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 12px 16px;
    border-top: 1px solid var(--tw-line);
    color: var(--tw-muted);
    .tw-button {
      height: 30px;
      padding: 0 14px;
      font-size: 13px;
    }
  }
  .tw-banner {
    display: grid;
    gap: 6px;
    margin: 0;
    padding: 9px 12px;
    border: 1px solid color-mix(in srgb, var(--tw-tone) 35%, var(--tw-surface));
    border-radius: 6px;
    background: color-mix(in srgb, var(--tw-tone) 8%, var(--tw-surface));
    overflow-wrap: anywhere;
    strong {
      color: var(--tw-tone);
      font-weight: 600;
    }
  }
  .tw-badge {
    padding: 2px 6px;
    border-radius: 4px;
    background: color-mix(in srgb, var(--tw-tone) 11%, var(--tw-surface));
    color: var(--tw-tone);
    font-size: 10.5px;
    font-weight: 620;
    letter-spacing: 0.03em;
    vertical-align: 1px;
  }
  .tw-summary {
    padding: 10px 12px;
    border-radius: 6px;
    background: var(--tw-raised);
  }
  .tw-differences {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: 3px 16px;
    margin: 0;
    font-size: 12.5px;
    > div {
      display: contents;
    }
    dt {
      color: var(--tw-muted);
    }
    dd {
      margin: 0;
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }
    del {
      color: var(--tw-muted);
    }
    ins {
      font-weight: 620;
      text-decoration: none;
    }
  }
`;
