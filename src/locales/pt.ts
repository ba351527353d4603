// Portuguese, as it is written in Brazil.
import { shippedLanguages, type Translation } from '../dom/languages.ts'

shippedLanguages().pt = {
  modalLabel: 'Caixa de diálogo',
  modalClose: 'Fechar',
  confirmQuestion: 'Tem certeza?',
  confirmAccept: 'OK',
  confirmCancel: 'Cancelar',
  modalLoading: 'Carregando…',
  modalLoadFailed: 'Não foi possível carregar o conteúdo.',
  modalRetry: 'Tentar novamente',
  modalUnreachable:
    'O servidor não respondeu. O que você digitou continua aqui: verifique a conexão e tente novamente.',
  modalRefused:
    'O servidor não conseguiu processar a solicitação (erro {status}). O que você digitou continua aqui.',
  modalExpired:
    'Este formulário tinha expirado. O que você digitou continua aqui: envie-o novamente.',
  modalLogIn: 'Sua sessão terminou. Entre para continuar. O que você digitou continua aqui.',
  modalLoggedIn: 'Sessão iniciada. Agora envie este formulário novamente.',
  modalOpenPage: 'Abrir como página',
  modalSlow:
    'O servidor ainda não respondeu. Pode ter sido salvo: verifique antes de enviar novamente.',
  modalSending: 'O envio ainda está em curso. Se fechar agora, não verá a resposta.',
  modalUnknown: 'Esta é a resposta do servidor. Verifique se foi salvo.',
  modalBringBack: 'Recuperar o que enviei',
  modalSaved: 'Salvo.',
  modalUnsaved: 'Descartar as alterações?',
  modalDiscard: 'Descartar',
  modalKeepEditing: 'Continuar editando',

  notificationsLabel: 'Notificações',
  notificationsButton: 'Notificações, não lidas: {count}',
  notificationsDismissAll: 'Fechar tudo ({count})',
  notificationRead: 'Lida',
  notificationUnread: 'Não lida',
  notificationDismiss: 'Dispensar',

  redirectCountdown: {
    one: 'Continuando em {count} segundo',
    other: 'Continuando em {count} segundos',
  },
  redirectStop: 'Ficar aqui',
  redirectStopped: 'Você continua nesta página',

  keyRefused: '“{text}” não é aceito aqui.',
  textTooLong: {
    one: 'Use no máximo {limit} caractere.',
    other: 'Use no máximo {limit} caracteres.',
  },
  textTooShort: {
    one: 'Use pelo menos {limit} caractere.',
    other: 'Use pelo menos {limit} caracteres.',
  },
  numberMissing: 'Digite um número.',
  numberStray: '“{text}” não pode fazer parte deste número.',
  numberSecond: 'Digite apenas um número.',
  numberGrouping: 'Verifique os separadores deste número.',
  numberAmbiguous: 'Este número pode ser lido de duas formas. Verifique o separador.',
  numberCurrency: 'Este valor deve estar em {currency}, não em “{text}”.',
  numberUnit: 'Este valor deve estar em {unit}, não em “{text}”.',
  numberTooLarge: 'Este número tem dígitos demais.',
  numberDecimals: {
    one: 'Use no máximo {count} casa decimal.',
    other: 'Use no máximo {count} casas decimais.',
  },
  numberWhole: 'Digite um número inteiro.',
  numberMin: 'Digite {min} ou mais.',
  numberMax: 'Digite {max} ou menos.',
  phoneIncomplete: 'Este número de telefone está incompleto.',
  phoneInvalid:
    'Verifique este número de telefone. Um número estrangeiro começa com + e o código do país.',
  phoneCountry: 'Comece este número de telefone com + e o código do país.',
  phoneTrunk: 'Retire o primeiro dígito depois do código do país. Ele não é usado do exterior.',
  maskIncomplete: 'O valor está incompleto. O formato é {pattern}.',
  maskMisfit: 'O valor não corresponde ao formato {pattern}.',
  formatInvalid: 'Verifique este valor.',

  dateInvalid: 'Digite a data no formato {pattern}.',
  dateYear: 'Escreva o ano com quatro dígitos.',
  dateCalendar: 'Escreva o ano no calendário gregoriano.',
  dateDay: 'Esse mês não tem o dia {day}.',
  dateMin: 'Digite {min} ou uma data posterior.',
  dateMax: 'Digite {max} ou uma data anterior.',
  timeInvalid: 'Digite um horário válido, como {example}.',
  timeMin: 'Digite {min} ou um horário posterior.',
  timeMax: 'Digite {max} ou um horário anterior.',

  cardInvalid: 'Digite o número do cartão, de 12 a 19 dígitos.',
  cardCheck: 'Um dígito deste número de cartão está errado ou faltando.',
  expiryInvalid: 'Digite o mês e o ano, como 03/31.',
  expiryMin: 'O cartão deve ser válido pelo menos até {min}.',
  expiryMax: 'Digite uma validade de {max} ou anterior.',
  ibanInvalid: 'Um IBAN tem duas letras, dois dígitos e depois letras e dígitos.',
  ibanCountry: 'Nenhum IBAN começa com {country}.',
  ibanLength: 'Um IBAN que começa com {country} tem {length} caracteres. Este tem {count}.',
  ibanCheck: 'Um caractere deste IBAN está errado.',

  editableTooLong: {
    one: 'Use no máximo {limit} caractere. Este texto tem {count}.',
    other: 'Use no máximo {limit} caracteres. Este texto tem {count}.',
  },
  editableOneLine: 'Use apenas uma linha.',

  autocompleteLoading: 'Pesquisando…',
  autocompleteEmpty: 'Nenhum resultado',
  autocompleteFailed: 'Não foi possível carregar as sugestões.',
  autocompleteCount: { one: '{count} sugestão', other: '{count} sugestões' },
  autocompleteMore: 'Mais…',
  autocompleteChoose: 'Escolha uma opção da lista.',
  autocompleteCreate: 'Criar “{text}”',
  autocompleteCreating: 'Criando “{text}”…',
  autocompleteCreateFailed: 'Não foi possível criar “{text}”. {reason}',
  autocompleteShort: {
    one: 'Digite pelo menos {count} caractere.',
    other: 'Digite pelo menos {count} caracteres.',
  },

  choiceRemove: 'Remover {label}',
  choiceClear: 'Limpar',
  choiceAdded: 'Item adicionado: {label}',
  choiceRemoved: 'Item removido: {label}',
  choiceSummary: 'Seleção: {labels}',
  choiceLimit: {
    one: 'Escolha no máximo {limit} opção.',
    other: 'Escolha no máximo {limit} opções.',
  },

  valueInvalid: 'Verifique este valor.',
  valueDate: 'Digite uma data válida.',
  valueTime: 'Digite um horário.',
  valueSkipped: 'Com a mudança de horário, {text} não existe nesse dia.',
  brickLoading: 'Carregando…',
  brickFailed: 'Não foi possível carregar o conteúdo.',
  brickMistake: 'Não foi possível mostrar o conteúdo. {mistake}',
  partFailed:
    'O formulário não foi enviado porque uma parte dele não pôde ser carregada. Tente novamente.',
} satisfies Translation
