-- Test data: its secret and password guard nothing.
-- written: 2026-12-21T09:21:53.839Z
-- cookie: graft_session=KocY2l8LjzxgperTepYBsN7luIhE6WhM.m2kN1KC93r0wh85MoPZcoNOwvCOdnVGBcWjMxQNja8I
-- link: /user/forgot-password?token=RgDy70R2lSrObr3SKMw1OJvAThvbK-9peYetykN_TKo
CREATE TABLE `Part` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `graft_label_af6dad677b8868f0` (`name`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `Part` (`id`, `name`) VALUES ('1', 'Bolt 🔩');
INSERT INTO `Part` (`id`, `name`) VALUES ('2', 'Nut');
CREATE TABLE `graft_column` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `table_name` varchar(64) NOT NULL,
  `column_name` varchar(64) NOT NULL,
  `meaning` longtext NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=36 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('1', 'graft_setting', 'name', '{\"type\":\"varchar(64)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('2', 'graft_setting', 'value', '{\"type\":\"varchar(255)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('3', 'graft_column', 'table_name', '{\"type\":\"varchar(64)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('4', 'graft_column', 'column_name', '{\"type\":\"varchar(64)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('5', 'graft_column', 'meaning', '{\"type\":\"longtext\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('6', 'user', 'email', '{\"type\":\"varchar(254)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('7', 'user', 'password', '{\"type\":\"longtext\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('8', 'kit', 'code', '{\"type\":\"varchar(20)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('9', 'kit', 'notes', '{\"type\":\"longtext\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('10', 'kit', 'state', '{\"type\":\"longtext\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('11', 'kit', 'count', '{\"type\":\"bigint\",\"unit\":{\"name\":\"number\"}}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('12', 'kit', 'weight', '{\"type\":\"double\",\"unit\":{\"name\":\"number\"}}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('13', 'kit', 'price', '{\"type\":\"bigint\",\"unit\":{\"name\":\"cents\",\"decimals\":2,\"currency\":\"EUR\"}}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('14', 'kit', 'serial', '{\"type\":\"bigint\",\"unit\":{\"name\":\"bigint\"}}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('15', 'kit', 'isSold', '{\"type\":\"boolean\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('16', 'kit', 'made', '{\"type\":\"datetime(3)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('17', 'kit', 'main_id', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('18', 'kit_spares', 'owner_id', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('19', 'kit_spares', 'position', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('20', 'kit_spares', 'member_id', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('21', 'Part', 'name', '{\"type\":\"varchar(255)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('22', 'graft_session', 'digest', '{\"type\":\"varchar(64)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('23', 'graft_session', 'expires', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('24', 'graft_session', 'data', '{\"type\":\"longtext\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('25', 'graft_token', 'digest', '{\"type\":\"varchar(64)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('26', 'graft_token', 'expires', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('27', 'graft_token', 'user_id', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('28', 'graft_token', 'seal', '{\"type\":\"varchar(64)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('29', 'graft_limit', 'digest', '{\"type\":\"varchar(64)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('30', 'graft_limit', 'expires', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('31', 'graft_limit', 'attempts', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('32', 'graft_saved', 'digest', '{\"type\":\"varchar(64)\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('33', 'graft_saved', 'expires', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('34', 'graft_saved', 'row_id', '{\"type\":\"bigint\"}');
INSERT INTO `graft_column` (`id`, `table_name`, `column_name`, `meaning`) VALUES ('35', 'graft_saved', 'marks', '{\"type\":\"longtext\"}');
CREATE TABLE `graft_limit` (
  `digest` varchar(64) NOT NULL,
  `expires` bigint(20) NOT NULL,
  `attempts` bigint(20) NOT NULL,
  PRIMARY KEY (`digest`),
  KEY `graft_index_374fb3080cd72e6a` (`expires`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `graft_limit` (`digest`, `expires`, `attempts`) VALUES ('44926d96c8735842f61ef46cb7b9c3d4848005c27bafacbf7df81a795c2e6f95', '1797845813118', '1');
INSERT INTO `graft_limit` (`digest`, `expires`, `attempts`) VALUES ('9f0605d455a1439147253a22a1053215281752e05f44c1ea68075e2766b914a9', '1797845813425', '1');
INSERT INTO `graft_limit` (`digest`, `expires`, `attempts`) VALUES ('c8bfdd4f265abf6ac95068f89925955be6ac8a1ec71aca0d65216f589410871b', '1797845813428', '1');
CREATE TABLE `graft_saved` (
  `digest` varchar(64) NOT NULL,
  `expires` bigint(20) NOT NULL,
  `row_id` bigint(20) NOT NULL,
  `marks` longtext NOT NULL,
  PRIMARY KEY (`digest`),
  KEY `graft_index_f252581266cb1eb2_00e637` (`expires`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
CREATE TABLE `graft_search` (
  `table_name` varchar(64) NOT NULL,
  `shape` text NOT NULL,
  PRIMARY KEY (`table_name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `graft_search` (`table_name`, `shape`) VALUES ('kit', '{\"2rhqf\":{\"column\":\"code\",\"kind\":\"text\"},\"ziwpt\":{\"column\":\"state\",\"kind\":\"choice\"},\"vmea6\":{\"column\":\"count\",\"kind\":\"number\",\"decimals\":0},\"8l0qk\":{\"column\":\"weight\",\"kind\":\"number\",\"decimals\":3},\"e7c8x\":{\"column\":\"price\",\"kind\":\"cents\",\"decimals\":2},\"5ng91\":{\"column\":\"serial\",\"kind\":\"number\",\"decimals\":0}}');
CREATE TABLE `graft_session` (
  `digest` varchar(64) NOT NULL,
  `expires` bigint(20) NOT NULL,
  `data` longtext DEFAULT NULL,
  PRIMARY KEY (`digest`),
  KEY `graft_index_9f9c82a0ecbd6649` (`expires`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `graft_session` (`digest`, `expires`, `data`) VALUES ('c8f00e7d6f19159b7c26665044379dec51d1832cca36f1389b5b56272855ac1e', '1797931313401', NULL);
INSERT INTO `graft_session` (`digest`, `expires`, `data`) VALUES ('f5864ffc9bf384fea2be307d704c85f19d64f0af8f90bf566a1fac2c88ebc758', '1799054513407', '{\"cookie\":{\"expires\":\"2027-01-04T09:21:53.401Z\",\"originalMaxAge\":1209600000,\"originalExpires\":\"2027-01-04T09:21:53.091Z\",\"sameSite\":\"lax\",\"secure\":false,\"path\":\"/\",\"httpOnly\":true,\"domain\":null},\"login\":{\"id\":1,\"seal\":\"8855ab76fd984d62f7f8b2890312e71f65033360dfe281b77e7705f78d91d995\"},\"csrf\":\"MjA-UXnc-CbeBThX9DgQCvlygW-8A6_a0yGrJ0rQatM\"}');
CREATE TABLE `graft_setting` (
  `name` varchar(64) NOT NULL,
  `value` varchar(255) NOT NULL,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `graft_setting` (`name`, `value`) VALUES ('format', '3');
INSERT INTO `graft_setting` (`name`, `value`) VALUES ('secret', 'Jb6ZF4js2Dtu5IU5ZzvCqA4316IXWk3skX8P1NZR2OY');
CREATE TABLE `graft_token` (
  `digest` varchar(64) NOT NULL,
  `expires` bigint(20) NOT NULL,
  `user_id` bigint(20) NOT NULL,
  `seal` varchar(64) NOT NULL,
  PRIMARY KEY (`digest`),
  KEY `graft_index_ce7be1c5d44042a6` (`expires`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `graft_token` (`digest`, `expires`, `user_id`, `seal`) VALUES ('0b9760f5c38592469fa0c1500646a5b079b4e5343df01e4c7752a6666e834a31', '1797848513610', '1', '8855ab76fd984d62f7f8b2890312e71f65033360dfe281b77e7705f78d91d995');
CREATE TABLE `graft_words_cbc8a597a67c4654` (
  `id` bigint(20) NOT NULL,
  `words` longtext NOT NULL,
  PRIMARY KEY (`id`),
  FULLTEXT KEY `words` (`words`)
) ENGINE=InnoDB DEFAULT CHARSET=ascii COLLATE=ascii_general_ci;
INSERT INTO `graft_words_cbc8a597a67c4654` (`id`, `words`) VALUES ('1', '2rhqfz0019 2rhqf1 2rhqfk1 ziwptzyused ziwptused vmea63 8l0qk1z001a125 e7c8x1234z001a50 e7c8x234z001a50 5ng914611686018427387905 5ng91611686018427387905 5ng91686018427387905 5ng91018427387905 5ng91427387905 5ng91387905 5ng91905');
CREATE TABLE `user` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `email` varchar(254) DEFAULT NULL,
  `password` longtext DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `graft_unique_e4020b0055d4accb` (`email`),
  KEY `graft_label_e4020b0055d4accb` (`email`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `user` (`id`, `email`, `password`) VALUES ('1', 'ada@example.com', '$scrypt$ln=15,r=8,p=3$yAkcJYTU0_0JEqxcC7sfrw$Amza012BhmQOjHH9dsnhfT8fGwGQmEMDCpcHSm-IvNw');
CREATE TABLE `kit` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `code` varchar(20) DEFAULT NULL,
  `notes` longtext DEFAULT NULL,
  `state` longtext DEFAULT NULL,
  `count` bigint(20) DEFAULT NULL,
  `weight` double DEFAULT NULL,
  `price` bigint(20) DEFAULT NULL,
  `serial` bigint(20) DEFAULT NULL,
  `isSold` tinyint(1) DEFAULT NULL,
  `made` datetime(3) DEFAULT NULL,
  `main_id` bigint(20) DEFAULT NULL,
  `graft_changed` datetime(6) INVISIBLE DEFAULT '2000-01-01 00:00:00.000000' ON UPDATE current_timestamp(6),
  PRIMARY KEY (`id`),
  KEY `graft_index_af544dc7c27e3a45` (`main_id`),
  KEY `graft_label_96388ee312b8159d` (`code`),
  KEY `graft_changed` (`graft_changed`),
  CONSTRAINT `graft_key_af544dc7c27e3a45` FOREIGN KEY (`main_id`) REFERENCES `Part` (`id`) ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `kit` (`id`, `code`, `notes`, `state`, `count`, `weight`, `price`, `serial`, `isSold`, `made`, `main_id`, `graft_changed`) VALUES ('1', 'K-1', 'één\ntwee', 'used', '3', 1.125, '123450', '4611686018427387905', 1, '2026-12-21 10:20:30.456', '1', NULL);
CREATE TABLE `kit_spares` (
  `owner_id` bigint(20) NOT NULL,
  `position` bigint(20) NOT NULL,
  `member_id` bigint(20) NOT NULL,
  PRIMARY KEY (`owner_id`,`position`),
  KEY `graft_index_2cb92e9f3e6a0c43` (`member_id`),
  CONSTRAINT `graft_key_19344e9e8977b750` FOREIGN KEY (`owner_id`) REFERENCES `kit` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `graft_key_2cb92e9f3e6a0c43` FOREIGN KEY (`member_id`) REFERENCES `Part` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
INSERT INTO `kit_spares` (`owner_id`, `position`, `member_id`) VALUES ('1', '1', '1');
INSERT INTO `kit_spares` (`owner_id`, `position`, `member_id`) VALUES ('1', '0', '2');
