"""The local page: a thin layer over the API.

server     listens on loopback
app        the routes, and who may call them
requests   a request's body as a scenario, and faults as JSON
form       which fields each kind of machine has
yaml_text  a scenario to and from the text of its file
lists      an equipment list that is dropped in
"""
