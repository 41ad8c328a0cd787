"""Records what an OpenSeesPy script asks of OpenSees. src/io/opensees/python/session.ts is the other side."""
