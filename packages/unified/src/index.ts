export * from './plugins.js'
