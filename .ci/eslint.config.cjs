const js = require('@eslint/js');
const globals = require('globals');

module.exports = [js.configs.recommended, {languageOptions: {globals: {...globals.browser, d3: 'readonly'}}, rules: {eqeqeq: 'error', 'prefer-const': 'error'}}];
