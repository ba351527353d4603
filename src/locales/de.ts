// German.
import { shippedLanguages, type Translation } from '../dom/languages.ts'

shippedLanguages().de = {
  modalLabel: 'Dialog',
  modalClose: 'Schließen',
  confirmQuestion: 'Sind Sie sicher?',
  confirmAccept: 'OK',
  confirmCancel: 'Abbrechen',
  modalLoading: 'Wird geladen …',
  modalLoadFailed: 'Der Inhalt konnte nicht geladen werden.',
  modalRetry: 'Erneut versuchen',
  modalUnreachable:
    'Der Server hat nicht geantwortet. Ihre Eingaben sind noch da: Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  modalRefused:
    'Der Server konnte die Anfrage nicht verarbeiten (Fehler {status}). Ihre Eingaben sind noch da.',
  modalExpired: 'Dieses Formular war abgelaufen. Ihre Eingaben sind noch da: Senden Sie es erneut.',
  modalLogIn:
    'Ihre Sitzung ist abgelaufen. Melden Sie sich an, um fortzufahren. Ihre Eingaben sind noch da.',
  modalLoggedIn: 'Sie sind angemeldet. Senden Sie das Formular jetzt erneut.',
  modalUnsaved: 'Änderungen verwerfen?',
  modalDiscard: 'Verwerfen',
  modalKeepEditing: 'Weiter bearbeiten',

  notificationsLabel: 'Benachrichtigungen',
  notificationsButton: 'Benachrichtigungen, {count} ungelesen',
  notificationRead: 'Gelesen',
  notificationUnread: 'Ungelesen',
  notificationDismiss: 'Ausblenden',

  redirectCountdown: { one: 'Weiter in {count} Sekunde', other: 'Weiter in {count} Sekunden' },
  redirectStop: 'Hier bleiben',
  redirectStopped: 'Sie bleiben auf dieser Seite',

  keyRefused: '„{text}“ passt hier nicht.',
  textTooLong: 'Verwenden Sie höchstens {limit} Zeichen.',
  textTooShort: 'Verwenden Sie mindestens {limit} Zeichen.',
  numberMissing: 'Geben Sie eine Zahl ein.',
  numberStray: '„{text}“ kann nicht Teil dieser Zahl sein.',
  numberSecond: 'Geben Sie nur eine Zahl ein.',
  numberGrouping: 'Prüfen Sie die Trennzeichen in dieser Zahl.',
  numberAmbiguous: 'Diese Zahl lässt sich auf zwei Arten lesen. Prüfen Sie das Trennzeichen.',
  numberCurrency: 'Der Betrag muss in {currency} angegeben werden, nicht in „{text}“.',
  numberUnit: 'Der Wert muss in {unit} angegeben werden, nicht in „{text}“.',
  numberTooLarge: 'Diese Zahl hat zu viele Ziffern.',
  numberDecimals: {
    one: 'Verwenden Sie höchstens {count} Nachkommastelle.',
    other: 'Verwenden Sie höchstens {count} Nachkommastellen.',
  },
  numberWhole: 'Geben Sie eine ganze Zahl ein.',
  numberMin: 'Geben Sie mindestens {min} ein.',
  numberMax: 'Geben Sie höchstens {max} ein.',
  phoneIncomplete: 'Diese Telefonnummer ist unvollständig.',
  phoneInvalid:
    'Prüfen Sie diese Telefonnummer. Eine ausländische Nummer beginnt mit + und der Ländervorwahl.',
  phoneCountry: 'Beginnen Sie diese Telefonnummer mit + und der Ländervorwahl.',
  phoneTrunk:
    'Lassen Sie die erste Ziffer nach der Ländervorwahl weg. Aus dem Ausland wird sie nicht gewählt.',
  maskIncomplete: 'Die Eingabe ist unvollständig. Das Format ist {pattern}.',
  maskMisfit: 'Die Eingabe passt nicht zum Format {pattern}.',
  formatInvalid: 'Prüfen Sie diesen Wert.',

  dateInvalid: 'Geben Sie das Datum als {pattern} ein.',
  dateYear: 'Schreiben Sie das Jahr vierstellig.',
  dateCalendar: 'Geben Sie das Jahr nach dem gregorianischen Kalender an.',
  dateDay: 'Dieser Monat hat keinen {day}. Tag.',
  dateMin: 'Geben Sie den {min} oder ein späteres Datum ein.',
  dateMax: 'Geben Sie den {max} oder ein früheres Datum ein.',
  timeInvalid: 'Geben Sie eine gültige Uhrzeit ein, etwa {example}.',
  timeMin: 'Geben Sie {min} oder später ein.',
  timeMax: 'Geben Sie {max} oder früher ein.',

  cardInvalid: 'Geben Sie die 12 bis 19 Ziffern der Karte ein.',
  cardCheck: 'Eine Ziffer dieser Kartennummer ist falsch oder fehlt.',
  expiryInvalid: 'Geben Sie Monat und Jahr ein, etwa 03/31.',
  expiryMin: 'Die Karte muss mindestens bis {min} gültig sein.',
  expiryMax: 'Geben Sie als Ablaufdatum {max} oder früher ein.',
  ibanInvalid: 'Eine IBAN hat zwei Buchstaben, zwei Ziffern und danach Buchstaben und Ziffern.',
  ibanCountry: 'Keine IBAN beginnt mit {country}.',
  ibanLength: 'Eine IBAN, die mit {country} beginnt, hat {length} Zeichen. Diese hat {count}.',
  ibanCheck: 'Ein Zeichen dieser IBAN ist falsch.',

  editableTooLong: 'Verwenden Sie höchstens {limit} Zeichen. Dieser Text hat {count}.',
  editableOneLine: 'Verwenden Sie nur eine Zeile.',

  autocompleteLoading: 'Suche läuft …',
  autocompleteEmpty: 'Keine Treffer',
  autocompleteFailed: 'Die Vorschläge konnten nicht geladen werden.',
  autocompleteCount: { one: '{count} Vorschlag', other: '{count} Vorschläge' },
  autocompleteMore: 'Weitere …',
  autocompleteChoose: 'Wählen Sie einen Eintrag aus der Liste.',
  autocompleteShort: 'Geben Sie mindestens {count} Zeichen ein.',

  choiceRemove: '{label} entfernen',
  choiceAdded: '{label} hinzugefügt',
  choiceRemoved: '{label} entfernt',
  choiceSummary: 'Ausgewählt: {labels}',
  choiceLimit: {
    one: 'Wählen Sie höchstens {limit} Eintrag.',
    other: 'Wählen Sie höchstens {limit} Einträge.',
  },

  valueInvalid: 'Prüfen Sie diesen Wert.',
  valueDate: 'Geben Sie ein gültiges Datum ein.',
  valueTime: 'Geben Sie eine Uhrzeit ein.',
  valueSkipped: 'Wegen der Zeitumstellung gibt es {text} an diesem Tag nicht.',
  brickLoading: 'Wird geladen …',
  brickFailed: 'Der Inhalt konnte nicht geladen werden.',
  brickMistake: 'Der Inhalt konnte nicht angezeigt werden. {mistake}',
  partFailed:
    'Das Formular wurde nicht gesendet, weil ein Teil davon nicht geladen werden konnte. Versuchen Sie es erneut.',
} satisfies Translation
