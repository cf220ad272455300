accepted:
- key.l_work = l + b
