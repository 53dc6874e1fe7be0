exports.greeting = 'Hello, world'
