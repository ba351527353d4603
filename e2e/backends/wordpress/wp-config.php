<?php
define('DB_HOST', '127.0.0.1:' . getenv('DATABASE_PORT'));
define('DB_NAME', 'wordpress');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_CHARSET', 'utf8mb4');
$table_prefix = 'wp_';

// It calls nobody.
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
$wp_filter = [];
foreach ([
    'pre_http_request' => fn () => new WP_Error('offline', 'The tests call nobody.'),
    'pre_wp_mail' => fn () => true,
    'pre_option_show_avatars' => fn () => 0,
] as $hook => $function) {
    $wp_filter[$hook][10][] = ['function' => $function, 'accepted_args' => 0];
}

require_once ABSPATH . 'wp-settings.php';
