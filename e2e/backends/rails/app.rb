# A scaffold in one file. app/views/products/_form.html.erb is the manual's recipe.
require 'rails'
require 'active_record/railtie'
require 'action_controller/railtie'
require 'action_view/railtie'
require 'rack/handler/webrick'

ENV['DATABASE_URL'] = "sqlite3:#{__dir__}/data.sqlite?timeout=5000"

class Shop < Rails::Application
  config.load_defaults 6.1
  config.root = __dir__
  config.eager_load = false
  config.cache_classes = true
  config.autoloader = :classic
  config.secret_key_base = 'test'
  config.logger = Logger.new($stderr, level: :warn)
  config.i18n.available_locales = %i[en de]
  config.i18n.fallbacks = [:en]
end
Shop.initialize!

Shop.routes.draw do
  resources :products, only: %i[index edit update]
  resources :private, only: %i[edit update]
  get 'login', to: 'sessions#new'
  post 'login', to: 'sessions#create'
end

ActiveRecord::Base.connection.create_table :products do |t|
  t.string :name
  t.decimal :price, precision: 10, scale: 2
  t.decimal :weight, precision: 10, scale: 3
  t.string :phone
  t.string :code, limit: 6
end

class Product < ActiveRecord::Base
  validates :name, uniqueness: true
  validates :price, :weight, numericality: true, allow_nil: true
  validates :code, length: { maximum: 6 }
end

class ApplicationController < ActionController::Base
  layout 'application'
  around_action do |_, action|
    I18n.with_locale(request.headers['Accept-Language'].to_s[/\Ade/] || :en, &action)
  end
end

class ProductsController < ApplicationController
  before_action(only: %i[edit update]) { @product = Product.find(params[:id]) }

  def update
    if @product.update(params.require(:product).permit(:name, :price, :weight, :phone, :code))
      redirect_to '/products', notice: "#{@product.name} was saved"
    else
      render :edit
    end
  end
end

class PrivateController < ProductsController
  prepend_before_action { redirect_to '/login' unless session[:user] }
end

class SessionsController < ApplicationController
  def create
    unless params.values_at(:username, :password) == ['ada', 'correct horse']
      flash.now[:alert] = 'Please enter a correct username and password.'
      return render :new
    end
    reset_session
    session[:user] = 'ada'
    redirect_to '/products'
  end
end

Rack::Handler::WEBrick.run(Shop, Host: '127.0.0.1', Port: ARGV[0], AccessLog: [])
