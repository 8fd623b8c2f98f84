from shop.stock import stock


@stock.get("/under/{price:float}")
def under(price):
    return [price / 2]
