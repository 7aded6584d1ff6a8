export const SCHEMA = `
  create table holds (
    id uuid primary key,
    seat text not null unique,
    price_cents integer not null,
    expires_at timestamptz not null
  )`
