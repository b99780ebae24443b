import { describe, expect, test } from 'vitest';
import { readItems } from './read';

// One plan of the same shape in each language, with each kind of line that looks like an item and is none.
const WORDS = {
  English: {
    tasks: 'Next steps',
    task: 'Call the plumber about the boiler',
    notTasks: ['The boiler was serviced last week.', '09:30 Site meeting', 'None'],
    topic: 'Greenhouse',
    orders: ['Order the new panes', 'Send the quote to Ilse', 'Check the vent motor'],
    table: ['Task', 'Status', 'Roof gutter', 'Open'],
    asking: 'Open questions',
    question: 'Do we keep the second van?',
    record: 'Decisions made',
    settled: 'Which paint? The green one.',
    fields: ['To', 'Subject', 'Why', 'Note'],
    letter: 'Hello Ilse,\n\nThe panes arrive on Friday.\n\nBest regards,\nTomas',
  },
  Spanish: {
    tasks: 'Próximos pasos',
    task: 'Llamar al fontanero por la caldera',
    notTasks: ['La caldera fue revisada la semana pasada.', '09:30 Reunión de obra', 'Ninguno'],
    topic: 'Invernadero',
    orders: ['Pedir los cristales nuevos', 'Enviar el presupuesto a Ilse', 'Revisar el motor'],
    table: ['Tarea', 'Estado', 'Canalón del tejado', 'Pendiente'],
    asking: 'Preguntas abiertas',
    question: '¿Nos quedamos con la segunda furgoneta?',
    record: 'Decisiones tomadas',
    settled: '¿Qué pintura? La verde.',
    fields: ['Para', 'Asunto', 'Motivo', 'Nota'],
    letter: 'Hola Ilse,\n\nLos cristales llegan el viernes.\n\nUn saludo,\nTomas',
  },
  Portuguese: {
    tasks: 'Próximos passos',
    task: 'Ligar para o encanador sobre a caldeira',
    notTasks: ['A caldeira foi revisada na semana passada.', '09:30 Reunião de obra', 'Nenhum'],
    topic: 'Estufa',
    orders: ['Pedir os vidros novos', 'Enviar o orçamento para Ilse', 'Verificar o motor'],
    table: ['Tarefa', 'Status', 'Calha do telhado', 'Pendente'],
    asking: 'Perguntas em aberto',
    question: 'Ficamos com a segunda van?',
    record: 'Decisões tomadas',
    settled: 'Qual tinta? A verde.',
    fields: ['Para', 'Assunto', 'Motivo', 'Nota'],
    letter: 'Olá Ilse,\n\nOs vidros chegam na sexta.\n\nAtenciosamente,\nTomas',
  },
  French: {
    tasks: 'Prochaines étapes',
    task: 'Appeler le plombier pour la chaudière',
    notTasks: ['La chaudière a été révisée la semaine dernière.', '09:30 Réunion de chantier', 'Aucune'],
    topic: 'Serre',
    orders: ['Commander les nouvelles vitres', 'Envoyer le devis à Ilse', 'Vérifier le moteur'],
    table: ['Tâche', 'Statut', 'Gouttière du toit', 'À faire'],
    asking: 'Questions ouvertes',
    question: 'Gardons-nous la deuxième camionnette ?',
    record: 'Décisions prises',
    settled: 'Quelle peinture ? La verte.',
    fields: ['À', 'Objet', 'Pourquoi', 'Note'],
    letter: 'Bonjour Ilse,\n\nLes vitres arrivent vendredi.\n\nCordialement,\nTomas',
  },
  German: {
    tasks: 'Nächste Schritte',
    task: 'Klempner wegen des Kessels anrufen',
    notTasks: ['Der Kessel wurde letzte Woche gewartet.', '09:30 Baubesprechung', 'Keine'],
    topic: 'Gewächshaus',
    orders: ['Neue Scheiben bestellen', 'Angebot an Ilse senden', 'Lüftermotor prüfen'],
    table: ['Aufgabe', 'Status', 'Dachrinne', 'Offen'],
    asking: 'Offene Fragen',
    question: 'Behalten wir den zweiten Transporter?',
    record: 'Getroffene Entscheidungen',
    settled: 'Welche Farbe? Die grüne.',
    fields: ['An', 'Betreff', 'Warum', 'Hinweis'],
    letter: 'Hallo Ilse,\n\ndie Scheiben kommen am Freitag.\n\nViele Grüße\nTomas',
  },
  Japanese: {
    tasks: '次のアクション',
    task: 'ボイラーの件で業者に電話する',
    notTasks: ['ボイラーは先週点検しました。', '09:30 現場会議', 'なし'],
    topic: '温室',
    orders: ['新しいガラスを注文する', '見積書を送付する', '換気モーターを確認する'],
    table: ['タスク', 'ステータス', '屋根の雨どい', '未着手'],
    asking: '要判断',
    question: '二台目のバンを残しますか？',
    record: '決定事項',
    settled: '塗料は緑に決定済み。',
    fields: ['宛先', '件名', '理由', 'メモ'],
    letter: '田中様\n\nガラスは金曜日に届きます。\n\nよろしくお願いいたします。\n山本',
  },
  Chinese: {
    tasks: '下一步',
    task: '联系水管工检查锅炉',
    notTasks: ['锅炉上周已经检修了。', '09:30 工地会议', '无'],
    topic: '温室',
    orders: ['订购新玻璃', '发送报价给小林', '检查通风电机'],
    table: ['任务', '状态', '屋顶排水槽', '待办'],
    asking: '待决定',
    question: '第二辆货车还要保留吗？',
    record: '已决定事项',
    settled: '用哪种油漆？绿色的。',
    fields: ['收件人', '主题', '原因', '备注'],
    letter: '林经理，您好：\n\n玻璃周五送到。\n\n此致\n王明',
  },
  Korean: {
    tasks: '다음 단계',
    task: '보일러 건으로 배관공에게 전화하기',
    notTasks: ['보일러는 지난주에 점검했습니다.', '09:30 현장 회의', '없음'],
    topic: '온실',
    orders: ['새 유리 주문하기', '견적서 보내기', '환기 모터 확인하기'],
    table: ['작업', '상태', '지붕 물받이', '대기'],
    asking: '결정 필요',
    question: '두 번째 밴을 유지할까요?',
    record: '결정 사항',
    settled: '페인트는 녹색으로 결정됨.',
    fields: ['받는 사람', '제목', '이유', '메모'],
    letter: '안녕하세요 민지 님,\n\n유리는 금요일에 도착합니다.\n\n감사합니다.\n박준',
  },
};

const bullets = (texts) => texts.map((text) => `- ${text}`).join('\n');
const read = (text) => readItems(`# 2026-05-12\n\n${text}\n`);
const tasksIn = (text) => read(text).tasks.map((task) => task.text);
const questionsIn = (text) => read(text).decisions.map(({ question }) => question);
const bodiesIn = (text) => read(text).drafts.map(({ body }) => body);

describe.each(Object.entries(WORDS))('in %s', (_, words) => {
  test('a fact, a time and a blank are no tasks, even under a heading of tasks', () => {
    expect(tasksIn(`## ${words.tasks}\n\n${bullets([words.task, ...words.notTasks])}`)).toEqual([words.task]);
  });

  test('orders are tasks under any heading', () => {
    expect(tasksIn(`## ${words.topic}\n\n${bullets(words.orders)}`)).toEqual(words.orders);
  });

  test('so are the rows of a Task table', () => {
    const [task, status, thing, open] = words.table;
    const table = `| ${task} | ${status} |\n|---|---|\n| ${thing} | ${open} |`;
    expect(tasksIn(`## ${words.topic}\n\n${table}`)).toEqual([thing]);
  });

  test('a question is a decision, and a record is none', () => {
    const plan = `## ${words.asking}\n\n- ${words.question}\n\n## ${words.record}\n\n- ${words.settled}`;
    expect(questionsIn(plan)).toEqual([words.question]);
  });

  test('a mail runs from its greeting to its signature, and its fields are no tasks', () => {
    const [to, subject, why, note] = words.fields;
    const head = `- **${to}:** ilse@example.com\n- **${subject}:** 42\n- **${why}:** private one`;
    const plan = `## ${words.topic}\n\n${head}\n\n${words.letter}\n\n${note}: private two`;
    expect([bodiesIn(plan), tasksIn(plan)]).toEqual([[words.letter], []]);
  });
});

describe('in Finnish, of which it knows no word, shape is enough for', () => {
  test('a box', () => {
    expect(tasksIn('## Kasvihuone\n\n- [ ] Tilaa lasit\n- Kattila huollettiin.')).toEqual(['Tilaa lasit']);
  });

  test('a question with lettered options', () => {
    const plan = '### 1. Pidetäänkö toinen auto?\n\n- **A.** Pidetään\n- **B.** Myydään';
    expect(questionsIn(plan)).toEqual(['1. Pidetäänkö toinen auto?']);
  });

  test('a letter under an address', () => {
    const letter = 'Hyvä Ilse,\n\nLasit tulevat perjantaina.\n\nYstävällisin terveisin,\nTomas';
    const head = '**Vastaanottaja:** ilse@example.com\n**Aihe:** Lasit';
    expect(bodiesIn(`## Kasvihuone\n\n${head}\n\n${letter}\n\nHän maksaa aina myöhässä.`)).toEqual([letter]);
  });
});
