"""A synthetic Telegram group, in which one story rises on 8 March 2026."""

import json

RISING = "A prefeitura vai cortar a água de todos os bairros na sexta-feira por 10 dias."
REWORDED = "URGENTE: prefeitura vai cortar a água de todos os bairros na sexta por 10 dias!"
DAILY = "O ônibus da linha 12 sai da praça central às 7 horas da manhã."
GREETING = "Bom dia a todos, que Deus abençoe o dia de cada um de vocês!"


def write_group(path):
    sent = [(day, DAILY) for day in range(1, 9) for _ in range(6)] + [(8, GREETING)] * 9
    sent += [(8, RISING)] * 3 + [(8, REWORDED), (8, "Alguém viu o meu guarda-chuva ontem na reunião?")]
    messages = [
        {
            "type": "message",
            "date": f"2026-03-{day:02}T10:{at % 60:02}:00",
            "from": f"Pessoa {at % 9}",
            "from_id": f"user{at % 9}",
            "text": text,
        }
        for at, (day, text) in enumerate(sent)
    ]
    path.write_text(json.dumps({"name": "Bairro sintético", "type": "private_group", "messages": messages}))
    return path
