{ "singleQuote": true, "printWidth": 100 }
