price(tea, 3).
price(jam, 5).
