"""Reading video and audio: speech, voice, faces, cuts, on-screen text and fingerprints."""
