<?php
// Installs the site at the origin that it is given, with three people who can write.
define('WP_INSTALLING', true);
define('WP_SITEURL', $argv[1]);
$_SERVER['HTTP_HOST'] = parse_url(WP_SITEURL, PHP_URL_HOST);
require __DIR__ . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

wp_install('Lamps', 'admin', 'admin@example.test', false, '', 'correct horse');
switch_theme('twentytwentyone');
foreach (['ada' => 'Ada Lovelace', 'grace' => 'Grace Hopper'] as $login => $name) {
    wp_insert_user([
        'user_login' => $login,
        'user_pass' => wp_generate_password(),
        'display_name' => $name,
        'role' => 'author',
    ]);
}
wp_insert_term('Lighting', 'category');
wp_insert_post([
    'import_id' => 100,
    'post_title' => 'A new lamp',
    'post_content' => '<a href="/?p=1#respond">Sign the guest book</a>',
    'post_status' => 'publish',
    'post_author' => 1,
]);
