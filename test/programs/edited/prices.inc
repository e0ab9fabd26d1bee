price(tea, 3).
price(bun, 2).
