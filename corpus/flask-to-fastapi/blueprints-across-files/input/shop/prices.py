from shop.stock import stock


@stock.route("/under/<float:price>")
def under(price):
    return [price / 2]
