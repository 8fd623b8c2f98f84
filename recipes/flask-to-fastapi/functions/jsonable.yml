id: jsonable
language: Python
utils:
  calls-it: { has: { stopBy: end, kind: identifier, regex: ^jsonable$ } }
rule:
  pattern: $FIRST
  inside: { kind: module, not: { regex: 'def jsonable\(' } }
  matches: calls-it
  not: { follows: { stopBy: end, matches: calls-it } }
fix: |
  def jsonable(data):
      """Writes dates as HTTP dates and decimals as text, which clients have come to expect."""

      def http_date(value):
          return formatdate(timegm(getattr(value, "utctimetuple", value.timetuple)()), usegmt=True)

      return jsonable_encoder(data, custom_encoder={date: http_date, Decimal: str}, sqlalchemy_safe=False)


  $FIRST
metadata:
  imports:
    timegm: { module: calendar }
    date: { module: datetime }
    Decimal: { module: decimal }
    formatdate: { module: email.utils }
    jsonable_encoder: { module: fastapi.encoders }
