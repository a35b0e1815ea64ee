CREATE TABLE counterparty (counterparty_id text PRIMARY KEY, counterparty_name text);
CREATE TABLE instrument (instrument_id text PRIMARY KEY, instrument_name text, market_id text, currency_id text, asset_class text);
CREATE TABLE trade (
  trade_id bigserial PRIMARY KEY, counterparty_id text NOT NULL, instrument_id text NOT NULL, quantity integer NOT NULL,
  price double precision NOT NULL, direction text NOT NULL, trade_date date DEFAULT current_date, entered_by text,
  trade_status text NOT NULL DEFAULT 'NEW', notes text
);
CREATE TABLE trade_audit (audit_id bigserial PRIMARY KEY, LIKE trade, event_type text, event_user text, event_time timestamptz DEFAULT now());
CREATE TABLE position (instrument_id text PRIMARY KEY, quantity bigint NOT NULL, value double precision NOT NULL);
