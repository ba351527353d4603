<?php
// A resource controller in one file. resources/views/form.blade.php is the manual's recipe.
if (str_starts_with($_SERVER['REQUEST_URI'], '/dist/')) return false;
error_reporting(E_ALL & ~E_DEPRECATED);
require 'Illuminate/autoload.php';

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\Schema;

class Product extends Illuminate\Database\Eloquent\Model
{
    public $timestamps = false;
    protected $guarded = [];
    protected $casts = ['price' => 'float', 'weight' => 'float'];
}

class Kernel extends Illuminate\Foundation\Http\Kernel
{
    protected $middleware = [
        Illuminate\Foundation\Http\Middleware\TrimStrings::class,
        Illuminate\Foundation\Http\Middleware\ConvertEmptyStringsToNull::class,
    ];
    protected $middlewareGroups = ['web' => [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Cookie\Middleware\AddQueuedCookiesToResponse::class,
        Illuminate\Session\Middleware\StartSession::class,
        Illuminate\View\Middleware\ShareErrorsFromSession::class,
        Illuminate\Foundation\Http\Middleware\VerifyCsrfToken::class,
        Illuminate\Routing\Middleware\SubstituteBindings::class,
    ]];
}

class RequireLogin
{
    public function handle(Request $request, Closure $next)
    {
        return session('user') ? $next($request) : redirect()->guest('/login');
    }
}

function update(Request $request, Product $product)
{
    $product->update($request->validate([
        'name' => "required|unique:products,name,$product->id",
        'price' => 'nullable|numeric',
        'weight' => 'nullable|numeric',
        'phone' => 'nullable|max:20',
        'code' => 'nullable|max:6',
    ], ['unique' => 'The name has already been taken.']));
    return redirect('/products')->with('status', "$product->name was saved");
}

function logIn(Request $request)
{
    if ([$request->username, $request->password] !== ['ada', 'correct horse']) {
        return back()->withErrors('Please enter a correct username and password.');
    }
    $request->session()->regenerate();
    session(['user' => 'ada']);
    return redirect()->intended('/products');
}

foreach (['bootstrap/cache', 'storage'] as $folder) @mkdir(__DIR__ . "/$folder", recursive: true);
touch(__DIR__ . '/data.sqlite');

$app = new Illuminate\Foundation\Application(__DIR__);
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);
$app->booted(function ($app) {
    $app->setLocale($app['request']->getPreferredLanguage(['en', 'de']));
    if (!Schema::hasTable('products')) {
        Schema::create('products', function ($table) {
            $table->id();
            $table->string('name');
            $table->decimal('price', 10, 2)->nullable();
            $table->decimal('weight', 10, 3)->nullable();
            $table->string('phone', 20)->nullable();
            $table->string('code', 6)->nullable();
        });
    }
    Route::middleware('web')->group(function () {
        Route::get('/products', fn () => view('page', ['part' => 'list']));
        Route::get('/products/{product}/edit', fn (Product $product) => view('page', ['part' => 'form', 'product' => $product]));
        Route::name('products.update')->put('/products/{product}', update(...));
        Route::middleware(RequireLogin::class)->group(function () {
            Route::get('/private/{product}/edit', fn (Product $product) => view('page', ['part' => 'private', 'product' => $product]));
            Route::put('/private/{product}', update(...));
        });
        Route::get('/login', fn () => view('page', ['part' => 'login']));
        Route::post('/login', logIn(...));
    });
});

$kernel = new Kernel($app, $app['router']);
$response = $kernel->handle($request = Request::capture());
$response->send();
$kernel->terminate($request, $response);
