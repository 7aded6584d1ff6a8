module.exports = { testEnvironment: 'snowglobe/jest' }
