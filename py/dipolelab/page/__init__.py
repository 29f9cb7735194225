"""Answer the web page's requests. `protocol` lists the requests and their replies.

Python remembers nothing about the page. Each request carries the page's state as a *link*, which is
text such as "n=8&d=0.5".
"""
