# Sets up a database with one project, and serves Redmine on the port that it is given.
require 'webrick'
require_relative 'config/environment'

ActiveRecord::Migration.verbose = false
ActiveRecord::Base.connection.execute('pragma synchronous = off')
ActiveRecord::Base.connection.migration_context.migrate
ActiveRecord::Base.descendants.each(&:reset_column_information)
Redmine::DefaultData::Loader.load('en')

User.find_by!(login: 'admin').update!(password: 'correct horse', must_change_passwd: false)
project = Project.create!(name: 'Lamps', identifier: 'lamps')
project.issue_categories.create!(name: 'Wiring')
IssueCustomField.create!(name: 'Budget', field_format: 'float', is_for_all: true, trackers: Tracker.all)

files = Rack::Static.new(Rails.application, urls: %w[/dist /images /javascripts /stylesheets /favicon.ico], root: 'public')
Rack::Handler::WEBrick.run(files, Host: '127.0.0.1', Port: ARGV[0], AccessLog: [])
