# A site on Sprockets. Its initializer, its task and the head of page.html are the manual's recipe.
require 'rails'
require 'rake'
require 'action_controller/railtie'
require 'action_view/railtie'
require 'sprockets/railtie'
require 'rack/handler/webrick'

IS_PRECOMPILED = ARGV[1] == 'precompiled'

class Site < Rails::Application
  config.load_defaults 6.1
  config.root = __dir__
  config.eager_load = false
  config.autoloader = :classic
  config.secret_key_base = 'test'
  config.logger = Logger.new($stderr, level: :warn)
  config.assets.compile = !IS_PRECOMPILED
end

if IS_PRECOMPILED
  # A deployment precompiles in a process of its own, before the site starts.
  Process.wait(fork do
    Site.initialize!
    Site.load_tasks
    Rake::Task['assets:precompile'].invoke
  end)
end
Site.initialize!
Site.routes.draw { root to: 'pages#show' }

class PagesController < ActionController::Base
  def show
    render inline: Rails.root.join('page.html').read
  end
end

Rack::Handler::WEBrick.run(Site, Host: '127.0.0.1', Port: ARGV[0], AccessLog: [])
