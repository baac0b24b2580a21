// What start-up is measured against.
