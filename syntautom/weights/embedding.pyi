from syntautom.weights.context import Context

class Embedder:
    def __init__(self, context: Context) -> None: ...
