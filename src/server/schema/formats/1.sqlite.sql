-- Test data: its secret and password guard nothing.
-- written: 2026-12-21T09:21:46.961Z
-- cookie: graft_session=E_0uE9yJXLm3lSs4ODbi0s3GVbFYvUb7.FknfAkTLLQg+/j0ykzd4sh1l5VzhXFLpn/qF6qI0vzA
-- link: /user/forgot-password?token=qqLxwp4JzQdxmkCempWuln17xawtdKnedYcJatDhaO4
CREATE TABLE "graft_setting" ("name" varchar(64) collate nocase not null , "value" varchar(255) collate nocase not null , primary key ("name"));
INSERT INTO `graft_setting` VALUES ('format', '1');
INSERT INTO `graft_setting` VALUES ('secret', 'RD5GYow16A4S0-nPR14TqBmq666Ko-n_TZfDUsaJC24');
CREATE TABLE "user" ("id" integer primary key autoincrement, "email" varchar(254) collate nocase null , "password" longtext collate nocase null );
CREATE INDEX "graft_label_e4020b0055d4accb" on "user" ("email");
CREATE UNIQUE INDEX "graft_unique_e4020b0055d4accb" on "user" ("email");
INSERT INTO `user` VALUES (1, 'ada@example.com', '$scrypt$ln=15,r=8,p=3$gMX377Tsv1VMDl-5IGzC_Q$CnYHNilxkCl2ABL8bfm-4jIhQq9ndwRZZEpzateImmg');
CREATE TABLE "Part" ("id" integer primary key autoincrement, "name" varchar(255) collate nocase null );
CREATE INDEX "graft_label_af6dad677b8868f0" on "Part" ("name");
INSERT INTO `Part` VALUES (1, 'Bolt 🔩');
INSERT INTO `Part` VALUES (2, 'Nut');
CREATE TABLE "kit" ("id" integer primary key autoincrement, "code" varchar(20) collate nocase null , "notes" longtext collate nocase null , "state" longtext collate nocase null , "count" bigint null , "weight" double null , "price" bigint null , "serial" bigint null , "isSold" boolean null , "made" datetime(3) null , "main_id" bigint null , constraint "graft_key_af544dc7c27e3a45" foreign key ("main_id") references "Part" ("id") on delete restrict on update no action);
CREATE INDEX "graft_index_af544dc7c27e3a45" on "kit" ("main_id");
CREATE INDEX "graft_label_96388ee312b8159d" on "kit" ("code");
INSERT INTO `kit` VALUES (1, 'K-1', 'één
twee', 'used', 3, 1.125, 123450, 4611686018427387905, 1, '2026-12-21 10:20:30.456', 1);
CREATE TABLE "kit_spares" ("owner_id" bigint not null , "position" bigint not null , "member_id" bigint not null , primary key ("owner_id", "position"), constraint "graft_key_19344e9e8977b750" foreign key ("owner_id") references "kit" ("id") on delete cascade on update no action, constraint "graft_key_2cb92e9f3e6a0c43" foreign key ("member_id") references "Part" ("id") on delete cascade on update no action);
CREATE INDEX "graft_index_2cb92e9f3e6a0c43" on "kit_spares" ("member_id");
INSERT INTO `kit_spares` VALUES (1, 0, 2);
INSERT INTO `kit_spares` VALUES (1, 1, 1);
CREATE TABLE "graft_session" ("digest" varchar(64) collate nocase not null , "expires" bigint not null , "data" longtext collate nocase null , primary key ("digest"));
CREATE INDEX "graft_index_9f9c82a0ecbd6649" on "graft_session" ("expires");
INSERT INTO `graft_session` VALUES ('8b20fda9f026ebad7c88a1a6cd0fa92af575760e2a265fa0f277976a1b2a66ee', 1797931306569, null);
INSERT INTO `graft_session` VALUES ('5de1a6a275a9bec4fa26b56928a236061566737078a69be9233e71505505c2ba', 1799054506571, '{"cookie":{"expires":"2027-01-04T09:21:46.569Z","originalMaxAge":1209600000,"originalExpires":"2027-01-04T09:21:46.201Z","sameSite":"lax","secure":false,"path":"/","httpOnly":true,"domain":null},"login":{"id":1,"seal":"e936e3e7a22c690dc3de7af67256072d6af2399a45d2b6a1b4daed62e2d0ebff"},"csrf":"22KJNcjAja8b4lEl988x0AeUdEQepy1_l5m6tN6Au8E"}');
CREATE TABLE "graft_token" ("digest" varchar(64) collate nocase not null , "expires" bigint not null , "user_id" bigint not null , "seal" varchar(64) collate nocase not null , primary key ("digest"));
CREATE INDEX "graft_index_ce7be1c5d44042a6" on "graft_token" ("expires");
INSERT INTO `graft_token` VALUES ('4a7896af75c1f7761da0f356cd3d206c799ad36720ccd15447ea4998e0bd0515', 1797848506752, 1, 'e936e3e7a22c690dc3de7af67256072d6af2399a45d2b6a1b4daed62e2d0ebff');
CREATE TABLE "graft_limit" ("digest" varchar(64) collate nocase not null , "expires" bigint not null , "attempts" bigint not null , primary key ("digest"));
CREATE INDEX "graft_index_374fb3080cd72e6a" on "graft_limit" ("expires");
INSERT INTO `graft_limit` VALUES ('44926d96c8735842f61ef46cb7b9c3d4848005c27bafacbf7df81a795c2e6f95', 1797845806224, 1);
INSERT INTO `graft_limit` VALUES ('9f0605d455a1439147253a22a1053215281752e05f44c1ea68075e2766b914a9', 1797845806580, 1);
INSERT INTO `graft_limit` VALUES ('c8bfdd4f265abf6ac95068f89925955be6ac8a1ec71aca0d65216f589410871b', 1797845806581, 1);
