from fastapi import APIRouter

notes = APIRouter()


@notes.get("/notes")
def all_notes():
    return []
