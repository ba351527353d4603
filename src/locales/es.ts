// Spanish.
import { shippedLanguages, type Translation } from '../dom/languages.ts'

shippedLanguages().es = {
  modalLabel: 'Cuadro de diálogo',
  modalClose: 'Cerrar',
  confirmQuestion: '¿Quieres continuar?',
  confirmAccept: 'Aceptar',
  confirmCancel: 'Cancelar',
  modalLoading: 'Cargando…',
  modalLoadFailed: 'No se pudo cargar el contenido.',
  modalRetry: 'Reintentar',
  modalUnreachable:
    'El servidor no respondió. Lo que escribiste sigue aquí: revisa la conexión y vuelve a intentarlo.',
  modalRefused:
    'El servidor no pudo procesar la solicitud (error {status}). Lo que escribiste sigue aquí.',
  modalExpired: 'Este formulario había caducado. Lo que escribiste sigue aquí: envíalo de nuevo.',
  modalLogIn: 'Tu sesión ha terminado. Inicia sesión para continuar. Lo que escribiste sigue aquí.',
  modalLoggedIn: 'Has iniciado sesión. Ahora envía de nuevo este formulario.',
  modalUnsaved: '¿Descartar los cambios?',
  modalDiscard: 'Descartar',
  modalKeepEditing: 'Seguir editando',

  notificationsLabel: 'Notificaciones',
  notificationsButton: 'Notificaciones, {count} sin leer',
  notificationRead: 'Leída',
  notificationUnread: 'Sin leer',
  notificationDismiss: 'Ocultar',

  redirectCountdown: {
    one: 'Continuará en {count} segundo',
    other: 'Continuará en {count} segundos',
  },
  redirectStop: 'Permanecer aquí',
  redirectStopped: 'Permaneces en esta página',

  keyRefused: '«{text}» no se admite aquí.',
  textTooLong: {
    one: 'Usa como máximo {limit} carácter.',
    other: 'Usa como máximo {limit} caracteres.',
  },
  textTooShort: {
    one: 'Usa al menos {limit} carácter.',
    other: 'Usa al menos {limit} caracteres.',
  },
  numberMissing: 'Escribe un número.',
  numberStray: '«{text}» no puede formar parte de este número.',
  numberSecond: 'Escribe un solo número.',
  numberGrouping: 'Revisa los separadores de este número.',
  numberAmbiguous: 'Este número se puede leer de dos maneras. Revisa el separador.',
  numberCurrency: 'Este importe debe estar en {currency}, no en «{text}».',
  numberUnit: 'Este valor debe estar en {unit}, no en «{text}».',
  numberTooLarge: 'Este número tiene demasiados dígitos.',
  numberDecimals: {
    one: 'Usa como máximo {count} decimal.',
    other: 'Usa como máximo {count} decimales.',
  },
  numberWhole: 'Escribe un número entero.',
  numberMin: 'Escribe {min} o más.',
  numberMax: 'Escribe {max} o menos.',
  phoneIncomplete: 'Este número de teléfono está incompleto.',
  phoneInvalid:
    'Revisa este número de teléfono. Si es extranjero, empieza con + y el prefijo del país.',
  phoneCountry: 'Empieza este número de teléfono con + y el prefijo del país.',
  phoneTrunk: 'Quita el primer dígito tras el prefijo del país. No se marca desde el extranjero.',
  maskIncomplete: 'El valor está incompleto. El formato es {pattern}.',
  maskMisfit: 'El valor no se ajusta al formato {pattern}.',
  formatInvalid: 'Revisa este valor.',

  dateInvalid: 'Escribe la fecha con el formato {pattern}.',
  dateYear: 'Escribe el año con cuatro dígitos.',
  dateCalendar: 'Escribe el año según el calendario gregoriano.',
  dateDay: 'Ese mes no tiene día {day}.',
  dateMin: 'Escribe el {min} o una fecha posterior.',
  dateMax: 'Escribe el {max} o una fecha anterior.',
  timeInvalid: 'Escribe una hora válida, como {example}.',
  timeMin: 'Escribe {min} o una hora posterior.',
  timeMax: 'Escribe {max} o una hora anterior.',

  cardInvalid: 'Escribe el número de la tarjeta, de 12 a 19 dígitos.',
  cardCheck: 'En este número de tarjeta falta un dígito o hay uno incorrecto.',
  expiryInvalid: 'Escribe el mes y el año, como 03/31.',
  expiryMin: 'La tarjeta debe ser válida al menos hasta {min}.',
  expiryMax: 'Escribe una caducidad de {max} o anterior.',
  ibanInvalid: 'Un IBAN tiene dos letras, dos dígitos y, después, letras y dígitos.',
  ibanCountry: 'Ningún IBAN empieza por {country}.',
  ibanLength: 'Un IBAN que empieza por {country} tiene {length} caracteres. Este tiene {count}.',
  ibanCheck: 'Un carácter de este IBAN es incorrecto.',

  editableTooLong: {
    one: 'Usa como máximo {limit} carácter. Este texto tiene {count}.',
    other: 'Usa como máximo {limit} caracteres. Este texto tiene {count}.',
  },
  editableOneLine: 'Usa una sola línea.',

  autocompleteLoading: 'Buscando…',
  autocompleteEmpty: 'Sin resultados',
  autocompleteFailed: 'No se pudieron cargar las sugerencias.',
  autocompleteCount: { one: '{count} sugerencia', other: '{count} sugerencias' },
  autocompleteMore: 'Más…',
  autocompleteChoose: 'Elige una opción de la lista.',
  autocompleteCreate: 'Crear «{text}»',
  autocompleteCreating: 'Creando «{text}»…',
  autocompleteCreateFailed: 'No se pudo crear «{text}». {reason}',
  autocompleteShort: {
    one: 'Escribe al menos {count} carácter.',
    other: 'Escribe al menos {count} caracteres.',
  },

  choiceRemove: 'Quitar {label}',
  choiceClear: 'Borrar la selección',
  choiceAdded: 'Se añadió {label}',
  choiceRemoved: 'Se quitó {label}',
  choiceSummary: 'Selección: {labels}',
  choiceLimit: {
    one: 'Elige como máximo {limit} opción.',
    other: 'Elige como máximo {limit} opciones.',
  },

  valueInvalid: 'Revisa este valor.',
  valueDate: 'Escribe una fecha válida.',
  valueTime: 'Escribe una hora.',
  valueSkipped: 'Por el cambio de horario, la hora {text} no existe ese día.',
  brickLoading: 'Cargando…',
  brickFailed: 'No se pudo cargar el contenido.',
  brickMistake: 'No se pudo mostrar el contenido. {mistake}',
  partFailed:
    'El formulario no se ha enviado porque no se pudo cargar una parte. Inténtalo de nuevo.',
} satisfies Translation
