from calendar import timegm
from datetime import date
from decimal import Decimal
from email.utils import formatdate

from fastapi.encoders import jsonable_encoder
from shop.stock import stock
from starlette.convertors import FloatConvertor, register_url_convertor


def jsonable(data):
    """Writes dates as HTTP dates and decimals as text, which clients have come to expect."""

    def http_date(value):
        return formatdate(timegm(getattr(value, "utctimetuple", value.timetuple)()), usegmt=True)

    return jsonable_encoder(data, custom_encoder={date: http_date, Decimal: str}, sqlalchemy_safe=False)


class StrictFloatConvertor(FloatConvertor):
    """Takes 2.0, but not 2."""

    regex = r"[0-9]+\.[0-9]+"


register_url_convertor("float", StrictFloatConvertor())


@stock.get("/under/{price:float}")
def under(price):
    return jsonable([price / 2])
