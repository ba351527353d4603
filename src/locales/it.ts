// Italian.
import { shippedLanguages, type Translation } from '../dom/languages.ts'

shippedLanguages().it = {
  modalLabel: 'Finestra di dialogo',
  modalClose: 'Chiudi',
  confirmQuestion: 'Vuoi continuare?',
  confirmAccept: 'OK',
  confirmCancel: 'Annulla',
  modalLoading: 'Caricamento…',
  modalLoadFailed: 'Impossibile caricare il contenuto.',
  modalRetry: 'Riprova',
  modalUnreachable:
    'Il server non ha risposto. I dati inseriti sono ancora qui: controlla la connessione e riprova.',
  modalRefused:
    'Il server non ha potuto elaborare la richiesta (errore {status}). I dati inseriti sono ancora qui.',
  modalExpired: 'Questo modulo era scaduto. I dati inseriti sono ancora qui: invialo di nuovo.',
  modalLogIn: 'La sessione è scaduta. Accedi per continuare. I dati inseriti sono ancora qui.',
  modalLoggedIn: 'Accesso eseguito. Ora invia di nuovo questo modulo.',
  modalUnsaved: 'Vuoi scartare le modifiche?',
  modalDiscard: 'Scarta',
  modalKeepEditing: 'Continua a modificare',

  notificationsLabel: 'Notifiche',
  notificationsButton: {
    one: 'Notifiche, {count} non letta',
    other: 'Notifiche, {count} non lette',
  },
  notificationRead: 'Letta',
  notificationUnread: 'Non letta',
  notificationDismiss: 'Nascondi',

  redirectCountdown: {
    one: 'Si prosegue tra {count} secondo',
    other: 'Si prosegue tra {count} secondi',
  },
  redirectStop: 'Resta qui',
  redirectStopped: 'Resti su questa pagina',

  keyRefused: '«{text}» non è ammesso qui.',
  textTooLong: {
    one: 'Usa al massimo {limit} carattere.',
    other: 'Usa al massimo {limit} caratteri.',
  },
  textTooShort: { one: 'Usa almeno {limit} carattere.', other: 'Usa almeno {limit} caratteri.' },
  numberMissing: 'Inserisci un numero.',
  numberStray: '«{text}» non può far parte di questo numero.',
  numberSecond: 'Inserisci un solo numero.',
  numberGrouping: 'Controlla i separatori di questo numero.',
  numberAmbiguous: 'Questo numero si può leggere in due modi. Controlla il separatore.',
  numberCurrency: 'L’importo deve essere in {currency}, non in «{text}».',
  numberUnit: 'Il valore deve essere in {unit}, non in «{text}».',
  numberTooLarge: 'Questo numero ha troppe cifre.',
  numberDecimals: {
    one: 'Usa al massimo {count} decimale.',
    other: 'Usa al massimo {count} decimali.',
  },
  numberWhole: 'Inserisci un numero intero.',
  numberMin: 'Inserisci almeno {min}.',
  numberMax: 'Inserisci al massimo {max}.',
  phoneIncomplete: 'Questo numero di telefono è incompleto.',
  phoneInvalid:
    'Controlla questo numero di telefono. Un numero estero inizia con + e il prefisso internazionale.',
  phoneCountry: 'Inizia questo numero di telefono con + e il prefisso internazionale.',
  phoneTrunk: 'Togli la prima cifra dopo il prefisso internazionale. Dall’estero non si compone.',
  maskIncomplete: 'Il valore è incompleto. Il formato è {pattern}.',
  maskMisfit: 'Il valore non rispetta il formato {pattern}.',
  formatInvalid: 'Controlla questo valore.',

  dateInvalid: 'Inserisci la data nel formato {pattern}.',
  dateYear: 'Scrivi l’anno con quattro cifre.',
  dateCalendar: 'Scrivi l’anno secondo il calendario gregoriano.',
  dateDay: 'Quel mese non ha il giorno {day}.',
  dateMin: 'Inserisci {min} o una data successiva.',
  dateMax: 'Inserisci {max} o una data precedente.',
  timeInvalid: 'Inserisci un orario valido, ad esempio {example}.',
  timeMin: 'Inserisci {min} o un orario successivo.',
  timeMax: 'Inserisci {max} o un orario precedente.',

  cardInvalid: 'Inserisci il numero della carta, da 12 a 19 cifre.',
  cardCheck: 'Una cifra di questo numero di carta è errata o mancante.',
  expiryInvalid: 'Inserisci il mese e l’anno, ad esempio 03/31.',
  expiryMin: 'La carta deve essere valida almeno fino a {min}.',
  expiryMax: 'Inserisci una scadenza non successiva a {max}.',
  ibanInvalid: 'Un IBAN ha due lettere, due cifre e poi lettere e cifre.',
  ibanCountry: 'Nessun IBAN inizia con {country}.',
  ibanLength: 'Un IBAN che inizia con {country} ha {length} caratteri. Questo ne ha {count}.',
  ibanCheck: 'Un carattere di questo IBAN è errato.',

  editableTooLong: {
    one: 'Usa al massimo {limit} carattere. Questo testo ne ha {count}.',
    other: 'Usa al massimo {limit} caratteri. Questo testo ne ha {count}.',
  },
  editableOneLine: 'Usa una sola riga.',

  autocompleteLoading: 'Ricerca in corso…',
  autocompleteEmpty: 'Nessun risultato',
  autocompleteFailed: 'Impossibile caricare i suggerimenti.',
  autocompleteCount: { one: '{count} suggerimento', other: '{count} suggerimenti' },
  autocompleteMore: 'Altri…',
  autocompleteChoose: 'Scegli una voce dall’elenco.',
  autocompleteShort: {
    one: 'Digita almeno {count} carattere.',
    other: 'Digita almeno {count} caratteri.',
  },

  choiceRemove: 'Rimuovi {label}',
  choiceAdded: 'Voce aggiunta: {label}',
  choiceRemoved: 'Voce rimossa: {label}',
  choiceSummary: 'Selezione: {labels}',
  choiceLimit: { one: 'Scegli al massimo {limit} voce.', other: 'Scegli al massimo {limit} voci.' },

  valueInvalid: 'Controlla questo valore.',
  valueDate: 'Inserisci una data valida.',
  valueTime: 'Inserisci un orario.',
  valueSkipped: 'Per il cambio dell’ora, quel giorno l’orario {text} non esiste.',
  brickLoading: 'Caricamento…',
  brickFailed: 'Impossibile caricare il contenuto.',
  brickMistake: 'Impossibile mostrare il contenuto. {mistake}',
  partFailed:
    'Il modulo non è stato inviato perché non è stato possibile caricarne una parte. Riprova.',
} satisfies Translation
