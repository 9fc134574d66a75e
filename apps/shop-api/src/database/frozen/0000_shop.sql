-- Sample people and data, made through the API and dumped by pg_dump from PostgreSQL 15. Never edit it.

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA drizzle;

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE drizzle.__drizzle_migrations (
    id integer NOT NULL,
    hash text NOT NULL,
    created_at bigint
);

CREATE SEQUENCE drizzle.__drizzle_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE drizzle.__drizzle_migrations_id_seq OWNED BY drizzle.__drizzle_migrations.id;

CREATE TABLE public.addresses (
    id text NOT NULL,
    user_id text NOT NULL,
    address jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.cart_lines (
    cart text NOT NULL,
    product text NOT NULL,
    quantity integer NOT NULL,
    "position" bigint NOT NULL,
    CONSTRAINT cart_lines_quantity CHECK ((quantity > 0))
);

ALTER TABLE public.cart_lines ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.cart_lines_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.carts (
    id text NOT NULL,
    owner text,
    discount_code text,
    version integer NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone,
    CONSTRAINT carts_expiry CHECK (((owner IS NULL) = (expires_at IS NOT NULL)))
);

CREATE TABLE public.categories (
    slug text NOT NULL,
    name text NOT NULL,
    "position" integer NOT NULL
);

CREATE TABLE public.checkout_attempts (
    user_id text NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    order_id text,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.codes (
    email text NOT NULL,
    purpose text NOT NULL,
    digest text NOT NULL,
    attempts integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.favorites (
    user_id text NOT NULL,
    product text NOT NULL,
    added_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.orders (
    id text NOT NULL,
    number integer NOT NULL,
    user_id text NOT NULL,
    status text NOT NULL,
    version integer NOT NULL,
    bill json NOT NULL,
    fulfilment json NOT NULL,
    payment_method text NOT NULL,
    payment_status text NOT NULL,
    placed_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE public.orders ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.orders_number_seq
    START WITH 1001
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.products (
    slug text NOT NULL,
    category text NOT NULL,
    name text NOT NULL,
    description text NOT NULL,
    image text NOT NULL,
    price_cents integer NOT NULL,
    stock integer NOT NULL,
    "position" integer NOT NULL,
    search_text text NOT NULL,
    CONSTRAINT products_price CHECK ((price_cents >= 0)),
    CONSTRAINT products_stock CHECK ((stock >= 0))
);

CREATE TABLE public.rate_limits (
    key text NOT NULL,
    count integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.registrations (
    email text NOT NULL,
    name text NOT NULL,
    password_hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.seeds (
    name text NOT NULL
);

CREATE TABLE public.sessions (
    id text NOT NULL,
    user_id text NOT NULL,
    generation integer DEFAULT 0 NOT NULL,
    rotated_at timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.simulated_card_entries (
    order_id text NOT NULL,
    kind text NOT NULL,
    amount bigint NOT NULL,
    currency text NOT NULL
);

CREATE TABLE public.stores (
    id text NOT NULL,
    name text NOT NULL,
    address json NOT NULL,
    coordinates json NOT NULL,
    time_zone text NOT NULL,
    hours json NOT NULL
);

CREATE TABLE public.users (
    id text NOT NULL,
    email text NOT NULL,
    name text NOT NULL,
    password_hash text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE ONLY drizzle.__drizzle_migrations ALTER COLUMN id SET DEFAULT nextval('drizzle.__drizzle_migrations_id_seq'::regclass);

INSERT INTO drizzle.__drizzle_migrations (id, hash, created_at) VALUES
	(1, 'ee3dbd2a473fb53da071d311a0f0ba763ffc753fb70e7f529583c9d6d280b373', 1797835957999);

INSERT INTO public.addresses (id, user_id, address, created_at) VALUES
	('551577ee-7158-4d67-aa5c-3b3188a65afd', 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', '{"city": "Berlin", "name": "Sample Customer", "line1": "1 Musterstraße", "country": "DE", "postalCode": "10119"}', '2026-12-21 06:54:42.623255+00');

INSERT INTO public.cart_lines (cart, product, quantity, "position") OVERRIDING SYSTEM VALUE VALUES
	('4bc6858b-6ff1-41b2-80bf-45a4af484c1d', 'arcade-cushion', 2, 8),
	('1d2ad0f4-d4b7-4fe0-b992-91975eed157f', 'hollis-teapot', 2, 9);

INSERT INTO public.carts (id, owner, discount_code, version, created_at, expires_at) VALUES
	('4bc6858b-6ff1-41b2-80bf-45a4af484c1d', 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', NULL, 15, '2026-12-21 06:54:27.980194+00', NULL),
	('1d2ad0f4-d4b7-4fe0-b992-91975eed157f', NULL, 'WELCOME10', 2, '2026-12-21 06:54:42.642317+00', '2027-01-20 06:54:42.673945+00');

INSERT INTO public.categories (slug, name, "position") VALUES
	('ceramics', 'Ceramics', 0),
	('lamps', 'Lamps', 1),
	('textiles', 'Textiles', 2);

INSERT INTO public.checkout_attempts (user_id, key, fingerprint, order_id, expires_at) VALUES
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', '0d0a495d-906b-44f2-a4d2-7baae84f0e95', '136583c6e7f86b7319e7a1cc0a1d6da7d0612327ed68c7bb3b5f25047cf679a0', 'e68177f8-44ae-45f3-985b-5963bc7a66b5', '2027-01-20 06:54:28.504613+00'),
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'db448668-3a14-4b41-8b2c-1850d0c36ed5', '09922398f8ab2e15b6fab2ae9216fa233b2b4dc0fce675fb2bb40e40845a9b7b', '06fb0898-eb62-41b1-a35f-9eeb877a0297', '2027-01-20 06:54:33.401714+00'),
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'dce2ee8a-b58c-429f-aaf1-a74c449e34c0', '1a165bdfa8c3fa94be50349a882eed897ab14c2d2e0aed4339dec9629e951837', '5ca0cb10-31ef-4e08-8aa7-e9f89f30c708', '2027-01-20 06:54:36.992888+00'),
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'b6bf3ce4-41f5-4573-8cf5-b3f6c76ea0bb', '9d90fce5b655d8aa0741ba7f70b2b0b713fdf11852d23f61796fa908a334dd1f', '5417a12d-3f84-4492-983c-27e813b47db5', '2027-01-20 06:54:40.666736+00'),
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'a980447c-8e4f-4b37-8afb-07dc910458dc', 'aad58e0fc9645efb8265cc6e8e3786f7e4689ddfcacd5d558ebfd562892bbee4', '66e72657-1353-445b-881a-2965d65b753e', '2027-01-20 06:54:42.443773+00'),
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'efd25951-852e-44cc-b226-7eb3477f169b', 'a6e830602846229deef40b7705258e2b28ef4664ba01ea1d8e6aa65f87aa68e2', '4aa4031c-f916-4082-af06-f226a962ca1d', '2027-01-20 06:54:42.549145+00'),
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', '617ee61e-d400-4af7-99ae-00afd557c0f2', '4fbe18d5e3c06d91913e8b093ac718114937e40e33972436cd4445626943a330', NULL, '2027-01-20 07:03:59.69025+00');

INSERT INTO public.codes (email, purpose, digest, attempts, expires_at) VALUES
	('sample-pending@example.com', 'confirm', 'zlLKF2tWmPfsiL6wGrtUM9I9_V7wDa5Q_Dwbu70WkoM', 0, '2026-12-21 07:09:43.210261+00');

INSERT INTO public.favorites (user_id, product, added_at) VALUES
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'solene-moon-vase', '2026-12-21 06:54:42.597069+00'),
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'cafe-creme-cups', '2026-12-21 06:54:42.610998+00');

INSERT INTO public.orders (id, number, user_id, status, version, bill, fulfilment, payment_method, payment_status, placed_at) OVERRIDING SYSTEM VALUE VALUES
	('5ca0cb10-31ef-4e08-8aa7-e9f89f30c708', 1003, 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'ready', 3, '{"lines":[{"slug":"hollis-teapot","name":"Hollis Teapot","image":"/api/images/hollis-teapot.svg","price":{"amount":12210,"currency":"JPY"},"quantity":1,"total":{"amount":12210,"currency":"JPY"}}],"subtotal":{"amount":12210,"currency":"JPY"},"discount":null,"tax":{"amount":2442,"currency":"JPY"},"shipping":{"amount":0,"currency":"JPY"},"total":{"amount":14652,"currency":"JPY"}}', '{"method":"pickup","store":{"id":"lisbon","name":"Lisbon Chiado","address":{"street":"Rua do Exemplo 31","postalCode":"1200-100","city":"Lisbon","country":"PT"},"coordinates":{"latitude":38.7107,"longitude":-9.1422},"timeZone":"Europe/Lisbon","hours":[{"days":[1,2,3,4,5,6],"opens":"10:00","closes":"20:00"},{"days":[7],"opens":"12:00","closes":"17:00"}]}}', 'on-handover', 'due', '2026-12-21 06:54:36.979907+00'),
	('e68177f8-44ae-45f3-985b-5963bc7a66b5', 1001, 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'completed', 4, '{"lines":[{"slug":"solene-moon-vase","name":"Solène Moon Vase","image":"/api/images/solene-moon-vase.svg","price":{"amount":6800,"currency":"EUR"},"quantity":2,"total":{"amount":13600,"currency":"EUR"}},{"slug":"alba-table-lamp","name":"Alba Table Lamp","image":"/api/images/alba-table-lamp.svg","price":{"amount":14900,"currency":"EUR"},"quantity":1,"total":{"amount":14900,"currency":"EUR"}}],"subtotal":{"amount":28500,"currency":"EUR"},"discount":{"code":"WELCOME10","percent":10,"amount":{"amount":2850,"currency":"EUR"}},"tax":{"amount":5130,"currency":"EUR"},"shipping":{"amount":0,"currency":"EUR"},"total":{"amount":30780,"currency":"EUR"}}', '{"method":"delivery","address":{"name":"Sample Customer","line1":"1 Sample Street","postalCode":"10119","city":"Berlin","country":"DE"}}', 'card', 'paid', '2026-12-21 06:54:28.423119+00'),
	('5417a12d-3f84-4492-983c-27e813b47db5', 1004, 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'packed', 2, '{"lines":[{"slug":"cepe-lamp","name":"Cèpe Lamp","image":"/api/images/cepe-lamp.svg","price":{"amount":11900,"currency":"EUR"},"quantity":1,"total":{"amount":11900,"currency":"EUR"}}],"subtotal":{"amount":11900,"currency":"EUR"},"discount":null,"tax":{"amount":2380,"currency":"EUR"},"shipping":{"amount":0,"currency":"EUR"},"total":{"amount":14280,"currency":"EUR"}}', '{"method":"pickup","store":{"id":"lisbon","name":"Lisbon Chiado","address":{"street":"Rua do Exemplo 31","postalCode":"1200-100","city":"Lisbon","country":"PT"},"coordinates":{"latitude":38.7107,"longitude":-9.1422},"timeZone":"Europe/Lisbon","hours":[{"days":[1,2,3,4,5,6],"opens":"10:00","closes":"20:00"},{"days":[7],"opens":"12:00","closes":"17:00"}]}}', 'card', 'paid', '2026-12-21 06:54:40.638265+00'),
	('06fb0898-eb62-41b1-a35f-9eeb877a0297', 1002, 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'shipped', 3, '{"lines":[{"slug":"arcade-cushion","name":"Arcade Cushion","image":"/api/images/arcade-cushion.svg","price":{"amount":5940,"currency":"USD"},"quantity":1,"total":{"amount":5940,"currency":"USD"}}],"subtotal":{"amount":5940,"currency":"USD"},"discount":null,"tax":{"amount":1188,"currency":"USD"},"shipping":{"amount":759,"currency":"USD"},"total":{"amount":7887,"currency":"USD"}}', '{"method":"delivery","address":{"name":"Sample Customer","line1":"1 Sample Street","postalCode":"10119","city":"Berlin","country":"DE"}}', 'card', 'paid', '2026-12-21 06:54:33.390282+00'),
	('66e72657-1353-445b-881a-2965d65b753e', 1005, 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'cancelled', 2, '{"lines":[{"slug":"fell-wool-throw","name":"Fell Wool Throw","image":"/api/images/fell-wool-throw.svg","price":{"amount":12900,"currency":"EUR"},"quantity":1,"total":{"amount":12900,"currency":"EUR"}}],"subtotal":{"amount":12900,"currency":"EUR"},"discount":null,"tax":{"amount":2580,"currency":"EUR"},"shipping":{"amount":0,"currency":"EUR"},"total":{"amount":15480,"currency":"EUR"}}', '{"method":"pickup","store":{"id":"lisbon","name":"Lisbon Chiado","address":{"street":"Rua do Exemplo 31","postalCode":"1200-100","city":"Lisbon","country":"PT"},"coordinates":{"latitude":38.7107,"longitude":-9.1422},"timeZone":"Europe/Lisbon","hours":[{"days":[1,2,3,4,5,6],"opens":"10:00","closes":"20:00"},{"days":[7],"opens":"12:00","closes":"17:00"}]}}', 'card', 'refunded', '2026-12-21 06:54:42.429658+00'),
	('4aa4031c-f916-4082-af06-f226a962ca1d', 1006, 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'placed', 1, '{"lines":[{"slug":"alba-table-lamp","name":"Alba Table Lamp","image":"/api/images/alba-table-lamp.svg","price":{"amount":14900,"currency":"EUR"},"quantity":1,"total":{"amount":14900,"currency":"EUR"}}],"subtotal":{"amount":14900,"currency":"EUR"},"discount":null,"tax":{"amount":2980,"currency":"EUR"},"shipping":{"amount":0,"currency":"EUR"},"total":{"amount":17880,"currency":"EUR"}}', '{"method":"pickup","store":{"id":"lisbon","name":"Lisbon Chiado","address":{"street":"Rua do Exemplo 31","postalCode":"1200-100","city":"Lisbon","country":"PT"},"coordinates":{"latitude":38.7107,"longitude":-9.1422},"timeZone":"Europe/Lisbon","hours":[{"days":[1,2,3,4,5,6],"opens":"10:00","closes":"20:00"},{"days":[7],"opens":"12:00","closes":"17:00"}]}}', 'card', 'paid', '2026-12-21 06:54:42.54046+00');

INSERT INTO public.products (slug, category, name, description, image, price_cents, stock, "position", search_text) VALUES
	('tarn-jug', 'ceramics', 'Tarn Jug', 'A litre and a half of water, milk or tulips, with painted bands.', '/api/images/tarn-jug.svg', 4600, 22, 6, 'tarn jug
ceramics
a litre and a half of water, milk or tulips, with painted bands.'),
	('meadow-bud-vases', 'ceramics', 'Meadow Bud Vases', 'Three small vases for single stems, each in its own glaze.', '/api/images/meadow-bud-vases.svg', 4200, 31, 9, 'meadow bud vases
ceramics
three small vases for single stems, each in its own glaze.'),
	('cafe-creme-cups', 'ceramics', 'Café Crème Cups', 'Four stacking cups with saucers, sized for a short coffee.', '/api/images/cafe-creme-cups.svg', 4800, 26, 12, 'cafe creme cups
ceramics
four stacking cups with saucers, sized for a short coffee.'),
	('orchard-footed-bowl', 'ceramics', 'Orchard Footed Bowl', 'A wide, fluted bowl that lifts fruit off the table.', '/api/images/orchard-footed-bowl.svg', 5800, 12, 15, 'orchard footed bowl
ceramics
a wide, fluted bowl that lifts fruit off the table.'),
	('evora-amphora', 'ceramics', 'Évora Amphora', 'Unglazed terracotta with two pulled handles and bands of white slip.', '/api/images/evora-amphora.svg', 12400, 3, 18, 'evora amphora
ceramics
unglazed terracotta with two pulled handles and bands of white slip.'),
	('everyday-mug', 'ceramics', 'Everyday Mug', 'A generous speckled mug with room for three fingers in the handle.', '/api/images/everyday-mug.svg', 1950, 120, 21, 'everyday mug
ceramics
a generous speckled mug with room for three fingers in the handle.'),
	('fennel-planter', 'ceramics', 'Fennel Planter', 'A ribbed pot with a drainage hole, for plants up to 15 cm across.', '/api/images/fennel-planter.svg', 3600, 40, 24, 'fennel planter
ceramics
a ribbed pot with a drainage hole, for plants up to 15 cm across.'),
	('daybreak-plate', 'ceramics', 'Daybreak Plate', 'A 27 cm dinner plate, painted with a low sun over water.', '/api/images/daybreak-plate.svg', 2800, 64, 27, 'daybreak plate
ceramics
a 27 cm dinner plate, painted with a low sun over water.'),
	('nesting-bowls', 'ceramics', 'Nesting Bowls', 'Three bowls for mixing and serving that stack in the space of one.', '/api/images/nesting-bowls.svg', 6400, 17, 30, 'nesting bowls
ceramics
three bowls for mixing and serving that stack in the space of one.'),
	('soren-bottle-vase', 'ceramics', 'Søren Bottle Vase', 'Tall and narrow-necked, in a deep blue glaze that breaks on the ribs.', '/api/images/soren-bottle-vase.svg', 5400, 20, 33, 'soren bottle vase
ceramics
tall and narrow-necked, in a deep blue glaze that breaks on the ribs.'),
	('bakers-jars', 'ceramics', 'Baker''s Jars', 'A pair of storage jars with sealed oak lids, for flour and sugar.', '/api/images/bakers-jars.svg', 5200, 25, 36, 'baker''s jars
ceramics
a pair of storage jars with sealed oak lids, for flour and sugar.'),
	('vesper-candlesticks', 'ceramics', 'Vesper Candlesticks', 'Three turned holders of different heights, for standard tapers.', '/api/images/vesper-candlesticks.svg', 4500, 2, 39, 'vesper candlesticks
ceramics
three turned holders of different heights, for standard tapers.'),
	('maree-serving-plate', 'ceramics', 'Marée Serving Plate', 'A 34 cm plate with a pattern of waves inside a plain blue rim.', '/api/images/maree-serving-plate.svg', 4900, 15, 42, 'maree serving plate
ceramics
a 34 cm plate with a pattern of waves inside a plain blue rim.'),
	('harlequin-urn', 'ceramics', 'Harlequin Urn', 'A tall stoneware urn, with a lattice scratched through a green glaze.', '/api/images/harlequin-urn.svg', 13800, 7, 45, 'harlequin urn
ceramics
a tall stoneware urn, with a lattice scratched through a green glaze.'),
	('harbour-pendant', 'lamps', 'Harbour Pendant', 'A wide enamel dome for a kitchen table, on two metres of cloth cord.', '/api/images/harbour-pendant.svg', 13500, 19, 7, 'harbour pendant
lamps
a wide enamel dome for a kitchen table, on two metres of cloth cord.'),
	('paper-moon-lantern', 'lamps', 'Paper Moon Lantern', 'Mulberry paper on bamboo ribs, 50 cm across. It packs flat.', '/api/images/paper-moon-lantern.svg', 5900, 44, 10, 'paper moon lantern
lamps
mulberry paper on bamboo ribs, 50 cm across. it packs flat.'),
	('draughtsman-desk-lamp', 'lamps', 'Draughtsman Desk Lamp', 'Two brass joints hold the light exactly where you leave it.', '/api/images/draughtsman-desk-lamp.svg', 12800, 13, 13, 'draughtsman desk lamp
lamps
two brass joints hold the light exactly where you leave it.'),
	('lumiere-globe', 'lamps', 'Lumière Globe', 'An opal glass sphere on a fluted ceramic foot, with a dimmer.', '/api/images/lumiere-globe.svg', 9800, 21, 16, 'lumiere globe
lamps
an opal glass sphere on a fluted ceramic foot, with a dimmer.'),
	('heron-floor-lamp', 'lamps', 'Heron Floor Lamp', 'Three oak legs and a linen drum, at the right height for reading.', '/api/images/heron-floor-lamp.svg', 22900, 8, 19, 'heron floor lamp
lamps
three oak legs and a linen drum, at the right height for reading.'),
	('trio-pendant', 'lamps', 'Trio Pendant', 'Three small ceramic shades from one rose. Set each drop as you like.', '/api/images/trio-pendant.svg', 18900, 9, 22, 'trio pendant
lamps
three small ceramic shades from one rose. set each drop as you like.'),
	('bobbin-lamp', 'lamps', 'Bobbin Lamp', 'A turned base in glossy ochre, with a striped cotton shade.', '/api/images/bobbin-lamp.svg', 13200, 0, 25, 'bobbin lamp
lamps
a turned base in glossy ochre, with a striped cotton shade.'),
	('aland-wall-lamp', 'lamps', 'Åland Wall Lamp', 'A brass swan neck with a pull cord. It plugs in, so it needs no wiring.', '/api/images/aland-wall-lamp.svg', 8900, 27, 28, 'aland wall lamp
lamps
a brass swan neck with a pull cord. it plugs in, so it needs no wiring.'),
	('meridian-arc-lamp', 'lamps', 'Meridian Arc Lamp', 'A long brass curve on a marble block, to reach over a sofa.', '/api/images/meridian-arc-lamp.svg', 31900, 4, 31, 'meridian arc lamp
lamps
a long brass curve on a marble block, to reach over a sofa.'),
	('campana-pendant', 'lamps', 'Campana Pendant', 'A bell of red clay with a darker, dipped rim, for halls and corners.', '/api/images/campana-pendant.svg', 9600, 23, 34, 'campana pendant
lamps
a bell of red clay with a darker, dipped rim, for halls and corners.'),
	('cocoon-floor-lantern', 'lamps', 'Cocoon Floor Lantern', 'A tall paper shade on wire legs that fills a corner with soft light.', '/api/images/cocoon-floor-lantern.svg', 8400, 18, 37, 'cocoon floor lantern
lamps
a tall paper shade on wire legs that fills a corner with soft light.'),
	('chequer-lamp', 'lamps', 'Chequer Lamp', 'A column of tiles in two blues under a broad, low shade.', '/api/images/chequer-lamp.svg', 15600, 10, 40, 'chequer lamp
lamps
a column of tiles in two blues under a broad, low shade.'),
	('hollis-teapot', 'ceramics', 'Hollis Teapot', 'Holds four cups and pours without a drip. The handle is steamed oak.', '/api/images/hollis-teapot.svg', 7400, 17, 3, 'hollis teapot
ceramics
holds four cups and pours without a drip. the handle is steamed oak.'),
	('cepe-lamp', 'lamps', 'Cèpe Lamp', 'Spun steel in one soft shape. It throws a pool of light and no glare.', '/api/images/cepe-lamp.svg', 11900, 15, 4, 'cepe lamp
lamps
spun steel in one soft shape. it throws a pool of light and no glare.'),
	('parasol-pendant', 'lamps', 'Parasol Pendant', 'A shallow cone of pleated cotton that spreads light over a long table.', '/api/images/parasol-pendant.svg', 11200, 14, 43, 'parasol pendant
lamps
a shallow cone of pleated cotton that spreads light over a long table.'),
	('sorrel-branch-lamp', 'lamps', 'Sorrel Branch Lamp', 'Three opal globes on a blackened steel stem, each with its own switch.', '/api/images/sorrel-branch-lamp.svg', 24500, 6, 46, 'sorrel branch lamp
lamps
three opal globes on a blackened steel stem, each with its own switch.'),
	('washed-linen-towels', 'textiles', 'Washed Linen Towels', 'Four bath towels that dry fast and soften with every wash.', '/api/images/washed-linen-towels.svg', 8800, 28, 8, 'washed linen towels
textiles
four bath towels that dry fast and soften with every wash.'),
	('atlas-rug', 'textiles', 'Atlas Rug', 'A flat-woven wool rug with a diamond lattice, 140 by 200 cm.', '/api/images/atlas-rug.svg', 28900, 5, 11, 'atlas rug
textiles
a flat-woven wool rug with a diamond lattice, 140 by 200 cm.'),
	('potters-apron', 'textiles', 'Potter''s Apron', 'Striped canvas with a split pocket and ties that reach the front.', '/api/images/potters-apron.svg', 4400, 37, 14, 'potter''s apron
textiles
striped canvas with a split pocket and ties that reach the front.'),
	('bistro-tea-towels', 'textiles', 'Bistro Tea Towels', 'One check and one stripe, in a linen that leaves glasses clear.', '/api/images/bistro-tea-towels.svg', 2200, 85, 17, 'bistro tea towels
textiles
one check and one stripe, in a linen that leaves glasses clear.'),
	('macaron-cushion', 'textiles', 'Macaron Cushion', 'Round, gathered cotton velvet with one covered button.', '/api/images/macaron-cushion.svg', 4800, 24, 20, 'macaron cushion
textiles
round, gathered cotton velvet with one covered button.'),
	('aurore-wall-hanging', 'textiles', 'Aurore Wall Hanging', 'A sunrise woven in wool on an oak rod, ready to hang.', '/api/images/aurore-wall-hanging.svg', 11500, 1, 23, 'aurore wall hanging
textiles
a sunrise woven in wool on an oak rod, ready to hang.'),
	('ticking-bolster-set', 'textiles', 'Ticking Bolster Set', 'A long striped cushion, and a plain square one to stand behind it.', '/api/images/ticking-bolster-set.svg', 7600, 19, 26, 'ticking bolster set
textiles
a long striped cushion, and a plain square one to stand behind it.'),
	('zigzag-blanket', 'textiles', 'Zigzag Blanket', 'A light jacquard cotton blanket for the end of a double bed.', '/api/images/zigzag-blanket.svg', 9800, 21, 29, 'zigzag blanket
textiles
a light jacquard cotton blanket for the end of a double bed.'),
	('kasbah-pouf', 'textiles', 'Kasbah Pouf', 'A firm wool seat or footrest, with a small cushion to match.', '/api/images/kasbah-pouf.svg', 13900, 9, 32, 'kasbah pouf
textiles
a firm wool seat or footrest, with a small cushion to match.'),
	('brise-linen-curtains', 'textiles', 'Brise Linen Curtains', 'Two unlined panels that filter the sun, each 140 by 250 cm.', '/api/images/brise-linen-curtains.svg', 16800, 12, 35, 'brise linen curtains
textiles
two unlined panels that filter the sun, each 140 by 250 cm.'),
	('domino-cushion', 'textiles', 'Domino Cushion', 'A bold woven chequer, 50 cm square, with a hidden zip.', '/api/images/domino-cushion.svg', 5200, 30, 38, 'domino cushion
textiles
a bold woven chequer, 50 cm square, with a hidden zip.'),
	('cote-runner', 'textiles', 'Côte Runner', 'A narrow, washable rug with rows of waves, 70 by 200 cm.', '/api/images/cote-runner.svg', 11900, 16, 41, 'cote runner
textiles
a narrow, washable rug with rows of waves, 70 by 200 cm.'),
	('picnic-table-linen', 'textiles', 'Picnic Table Linen', 'A gingham cloth and two sets of napkins, enough for a table of eight.', '/api/images/picnic-table-linen.svg', 7200, 26, 44, 'picnic table linen
textiles
a gingham cloth and two sets of napkins, enough for a table of eight.'),
	('nocturne-quilt', 'textiles', 'Nocturne Quilt', 'Midnight cotton with stitched dots, and a thin layer of wool inside.', '/api/images/nocturne-quilt.svg', 17900, 11, 47, 'nocturne quilt
textiles
midnight cotton with stitched dots, and a thin layer of wool inside.'),
	('solene-moon-vase', 'ceramics', 'Solène Moon Vase', 'A full, round stoneware vase with a chalk glaze over a bare clay foot.', '/api/images/solene-moon-vase.svg', 6800, 12, 0, 'solene moon vase
ceramics
a full, round stoneware vase with a chalk glaze over a bare clay foot.'),
	('arcade-cushion', 'textiles', 'Arcade Cushion', 'Tufted arches on heavy cotton, 50 cm square, with a feather pad.', '/api/images/arcade-cushion.svg', 5400, 32, 2, 'arcade cushion
textiles
tufted arches on heavy cotton, 50 cm square, with a feather pad.'),
	('fell-wool-throw', 'textiles', 'Fell Wool Throw', 'A windowpane check in 100% lambswool, with a rolled fringe.', '/api/images/fell-wool-throw.svg', 12900, 15, 5, 'fell wool throw
textiles
a windowpane check in 100% lambswool, with a rolled fringe.'),
	('alba-table-lamp', 'lamps', 'Alba Table Lamp', 'A terracotta base under a pleated linen shade that warms the light.', '/api/images/alba-table-lamp.svg', 14900, 9, 1, 'alba table lamp
lamps
a terracotta base under a pleated linen shade that warms the light.');

INSERT INTO public.rate_limits (key, count, expires_at) VALUES
	('mail for sample-03eaa1b9-8646-47db-88f0-d98922326578@example.com from 127.0.0.1', 1, '2026-12-21 07:09:26.264174+00'),
	('mail for sample-03eaa1b9-8646-47db-88f0-d98922326578@example.com', 1, '2026-12-21 07:09:26.266954+00'),
	('code from 127.0.0.1', 1, '2026-12-21 07:09:26.860901+00'),
	('code for sample-03eaa1b9-8646-47db-88f0-d98922326578@example.com from 127.0.0.1', 1, '2026-12-21 07:09:26.872301+00'),
	('code for sample-03eaa1b9-8646-47db-88f0-d98922326578@example.com', 1, '2026-12-21 07:09:26.88161+00'),
	('cart from 127.0.0.1', 1, '2026-12-21 07:09:42.640351+00'),
	('mail from 127.0.0.1', 2, '2026-12-21 07:09:26.260677+00'),
	('mail for sample-pending@example.com from 127.0.0.1', 1, '2026-12-21 07:09:42.697226+00'),
	('mail for sample-pending@example.com', 1, '2026-12-21 07:09:42.69868+00'),
	('sign-in from 127.0.0.1', 0, '2026-12-21 07:09:27.465648+00');

INSERT INTO public.registrations (email, name, password_hash, expires_at) VALUES
	('sample-pending@example.com', 'Sample Newcomer', 'scrypt$15$EODZluJxhl_Uxh8mMiBM4w$62g7oMMb_JEX426op4e2t3esuT_Iwuavr8ngiUoAcvw', '2026-12-28 06:54:43.20554+00');

INSERT INTO public.seeds (name) VALUES
	('sample-catalog');

INSERT INTO public.sessions (id, user_id, generation, rotated_at, expires_at) VALUES
	('35d61227-6b91-4bb1-8e2b-8aa08ec8585b', 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 1, '2026-12-21 06:54:42.686816+00', '2027-01-20 06:54:42.686817+00'),
	('079ce281-5e7f-4b4a-809c-6b0a8ed8b0bf', 'eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 0, '2026-12-21 07:03:59.555338+00', '2027-01-20 07:03:59.558094+00');

INSERT INTO public.simulated_card_entries (order_id, kind, amount, currency) VALUES
	('e68177f8-44ae-45f3-985b-5963bc7a66b5', 'charge', 30780, 'EUR'),
	('06fb0898-eb62-41b1-a35f-9eeb877a0297', 'charge', 7887, 'USD'),
	('5417a12d-3f84-4492-983c-27e813b47db5', 'charge', 14280, 'EUR'),
	('66e72657-1353-445b-881a-2965d65b753e', 'charge', 15480, 'EUR'),
	('66e72657-1353-445b-881a-2965d65b753e', 'refund', 15480, 'EUR'),
	('4aa4031c-f916-4082-af06-f226a962ca1d', 'charge', 17880, 'EUR');

INSERT INTO public.stores (id, name, address, coordinates, time_zone, hours) VALUES
	('amsterdam', 'Amsterdam Jordaan', '{"street":"Voorbeeldgracht 12","postalCode":"1015 AA","city":"Amsterdam","country":"NL"}', '{"latitude":52.3747,"longitude":4.8819}', 'Europe/Amsterdam', '[{"days":[1,2,3,4,5,6],"opens":"10:00","closes":"20:00"},{"days":[7],"opens":"12:00","closes":"17:00"}]'),
	('berlin', 'Berlin Mitte', '{"street":"Musterstraße 48","postalCode":"10119","city":"Berlin","country":"DE"}', '{"latitude":52.5283,"longitude":13.4015}', 'Europe/Berlin', '[{"days":[1,2,3,4,5],"opens":"10:00","closes":"19:00"},{"days":[6],"opens":"10:00","closes":"17:00"}]'),
	('copenhagen', 'Copenhagen Vesterbro', '{"street":"Eksempelgade 7","postalCode":"1620","city":"Copenhagen","country":"DK"}', '{"latitude":55.6712,"longitude":12.5519}', 'Europe/Copenhagen', '[{"days":[1,2,3,4,5],"opens":"10:00","closes":"19:00"},{"days":[6],"opens":"10:00","closes":"17:00"}]'),
	('lisbon', 'Lisbon Chiado', '{"street":"Rua do Exemplo 31","postalCode":"1200-100","city":"Lisbon","country":"PT"}', '{"latitude":38.7107,"longitude":-9.1422}', 'Europe/Lisbon', '[{"days":[1,2,3,4,5,6],"opens":"10:00","closes":"20:00"},{"days":[7],"opens":"12:00","closes":"17:00"}]'),
	('madrid', 'Madrid Malasaña', '{"street":"Calle del Ejemplo 19","postalCode":"28004","city":"Madrid","country":"ES"}', '{"latitude":40.4262,"longitude":-3.7038}', 'Europe/Madrid', '[{"days":[1,2,3,4,5,6],"opens":"10:00","closes":"20:00"},{"days":[7],"opens":"12:00","closes":"17:00"}]'),
	('milan', 'Milan Brera', '{"street":"Via dell’Esempio 5","postalCode":"20121","city":"Milan","country":"IT"}', '{"latitude":45.4719,"longitude":9.1875}', 'Europe/Rome', '[{"days":[2,3,4,5,6],"opens":"10:30","closes":"19:30"}]'),
	('paris', 'Paris Marais', '{"street":"24 rue de l’Exemple","postalCode":"75003","city":"Paris","country":"FR"}', '{"latitude":48.8606,"longitude":2.3622}', 'Europe/Paris', '[{"days":[2,3,4,5,6],"opens":"10:30","closes":"19:30"}]'),
	('vienna', 'Vienna Neubau', '{"street":"Beispielgasse 16","postalCode":"1070","city":"Vienna","country":"AT"}', '{"latitude":48.2018,"longitude":16.3492}', 'Europe/Vienna', '[{"days":[1,2,3,4,5],"opens":"10:00","closes":"19:00"},{"days":[6],"opens":"10:00","closes":"17:00"}]');

INSERT INTO public.users (id, email, name, password_hash, created_at) VALUES
	('eedd9ce0-fee7-4ac6-8f3a-44ef0499703a', 'sample-03eaa1b9-8646-47db-88f0-d98922326578@example.com', 'Sample Customer', 'scrypt$15$4MVIMvvdn71V2gRpD4KOMw$yBVUF46k4SHQON9uRga8mb_r9Jj-lwzPhloxGUwhRTQ', '2026-12-21 06:54:27.428322+00');

SELECT pg_catalog.setval('drizzle.__drizzle_migrations_id_seq', 1, true);

SELECT pg_catalog.setval('public.cart_lines_position_seq', 9, true);

SELECT pg_catalog.setval('public.orders_number_seq', 1006, true);

ALTER TABLE ONLY drizzle.__drizzle_migrations
    ADD CONSTRAINT __drizzle_migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.addresses
    ADD CONSTRAINT addresses_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.cart_lines
    ADD CONSTRAINT cart_lines_cart_product_pk PRIMARY KEY (cart, product);

ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_owner_unique UNIQUE (owner);

ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.categories
    ADD CONSTRAINT categories_pkey PRIMARY KEY (slug);

ALTER TABLE ONLY public.checkout_attempts
    ADD CONSTRAINT checkout_attempts_user_id_key_pk PRIMARY KEY (user_id, key);

ALTER TABLE ONLY public.codes
    ADD CONSTRAINT codes_email_purpose_pk PRIMARY KEY (email, purpose);

ALTER TABLE ONLY public.favorites
    ADD CONSTRAINT favorites_user_id_product_pk PRIMARY KEY (user_id, product);

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_number_unique UNIQUE (number);

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (slug);

ALTER TABLE ONLY public.rate_limits
    ADD CONSTRAINT rate_limits_pkey PRIMARY KEY (key);

ALTER TABLE ONLY public.registrations
    ADD CONSTRAINT registrations_pkey PRIMARY KEY (email);

ALTER TABLE ONLY public.seeds
    ADD CONSTRAINT seeds_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.simulated_card_entries
    ADD CONSTRAINT simulated_card_entries_order_id_kind_pk PRIMARY KEY (order_id, kind);

ALTER TABLE ONLY public.stores
    ADD CONSTRAINT stores_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_unique UNIQUE (email);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);

CREATE INDEX addresses_user ON public.addresses USING btree (user_id);

CREATE INDEX orders_user ON public.orders USING btree (user_id, number);

CREATE INDEX products_category ON public.products USING btree (category);

CREATE INDEX products_category_name ON public.products USING btree (category, split_part(search_text, chr(10), 1) COLLATE "C");

CREATE INDEX products_category_position ON public.products USING btree (category, "position");

CREATE INDEX products_category_price_cents ON public.products USING btree (category, price_cents);

CREATE INDEX products_name ON public.products USING btree (split_part(search_text, chr(10), 1) COLLATE "C");

CREATE INDEX products_position ON public.products USING btree ("position");

CREATE INDEX products_price_cents ON public.products USING btree (price_cents);

CREATE INDEX products_search ON public.products USING gin (search_text public.gin_trgm_ops);

CREATE INDEX sessions_user ON public.sessions USING btree (user_id);

ALTER TABLE ONLY public.addresses
    ADD CONSTRAINT addresses_user_id_users_id_fk FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.cart_lines
    ADD CONSTRAINT cart_lines_cart_carts_id_fk FOREIGN KEY (cart) REFERENCES public.carts(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.cart_lines
    ADD CONSTRAINT cart_lines_product_products_slug_fk FOREIGN KEY (product) REFERENCES public.products(slug) ON DELETE CASCADE;

ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_owner_users_id_fk FOREIGN KEY (owner) REFERENCES public.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.checkout_attempts
    ADD CONSTRAINT checkout_attempts_order_id_orders_id_fk FOREIGN KEY (order_id) REFERENCES public.orders(id);

ALTER TABLE ONLY public.checkout_attempts
    ADD CONSTRAINT checkout_attempts_user_id_users_id_fk FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.favorites
    ADD CONSTRAINT favorites_product_products_slug_fk FOREIGN KEY (product) REFERENCES public.products(slug) ON DELETE CASCADE;

ALTER TABLE ONLY public.favorites
    ADD CONSTRAINT favorites_user_id_users_id_fk FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_user_id_users_id_fk FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_category_categories_slug_fk FOREIGN KEY (category) REFERENCES public.categories(slug);

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_users_id_fk FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
