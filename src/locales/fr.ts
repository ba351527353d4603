// French.
import { shippedLanguages, type Translation } from '../dom/languages.ts'

shippedLanguages().fr = {
  modalLabel: 'Boîte de dialogue',
  modalClose: 'Fermer',
  confirmQuestion: 'Voulez-vous continuer\u00a0?',
  confirmAccept: 'OK',
  confirmCancel: 'Annuler',
  modalLoading: 'Chargement…',
  modalLoadFailed: 'Le chargement a échoué.',
  modalRetry: 'Réessayer',
  modalUnreachable:
    'Le serveur n’a pas répondu. Votre saisie est conservée\u00a0: vérifiez votre connexion et réessayez.',
  modalRefused:
    'Le serveur n’a pas pu traiter la demande (erreur {status}). Votre saisie est conservée.',
  modalExpired:
    'Ce formulaire avait expiré. Votre saisie est conservée\u00a0: envoyez-le de nouveau.',
  modalLogIn: 'Votre session a expiré. Connectez-vous pour continuer. Votre saisie est conservée.',
  modalLoggedIn: 'Connexion réussie. Envoyez de nouveau ce formulaire.',
  modalOpenPage: 'Ouvrir en pleine page',
  modalSlow:
    'Le serveur n’a pas encore répondu. L’enregistrement a peut-être eu lieu : vérifiez avant de renvoyer.',
  modalSending:
    'L’envoi est toujours en cours. Si vous fermez maintenant, vous ne verrez pas la réponse.',
  modalUnknown: 'Voici la réponse du serveur. Vérifiez si l’enregistrement a eu lieu.',
  modalBringBack: 'Rétablir ce que j’ai envoyé',
  modalSaved: 'Enregistré.',
  modalUnsaved: 'Abandonner vos modifications\u00a0?',
  modalDiscard: 'Abandonner',
  modalKeepEditing: 'Continuer à modifier',

  notificationsLabel: 'Notifications',
  notificationsButton: {
    one: 'Notifications, {count} non lue',
    other: 'Notifications, {count} non lues',
  },
  notificationsDismissAll: 'Tout fermer ({count})',
  notificationRead: 'Lue',
  notificationUnread: 'Non lue',
  notificationDismiss: 'Masquer',

  redirectCountdown: {
    one: 'Redirection dans {count} seconde',
    other: 'Redirection dans {count} secondes',
  },
  validationTitle: 'Il y a un problème',
  validationRequired: 'Remplissez ce champ.',
  validationChoose: 'Choisissez une option.',
  validationTick: 'Cochez cette case pour continuer.',
  validationFile: 'Choisissez un fichier.',
  validationEmail: 'Saisissez une adresse e-mail, comme name@example.com.',
  validationUrl: 'Saisissez une adresse web, comme https://example.com.',
  validationTooShort: 'Saisissez au moins {count} caractères.',
  validationTooLong: 'Saisissez au plus {count} caractères.',
  validationTooLow: 'La valeur minimale est {limit}.',
  validationTooHigh: 'La valeur maximale est {limit}.',
  validationStep: 'Saisissez une valeur par pas de {step}.',
  validationInvalid: 'Le format n’est pas celui attendu.',
  guardLeave: 'Quitter cette page ? Vos modifications n’ont pas été envoyées.',
  redirectStop: 'Rester ici',
  redirectStopped: 'Vous restez sur cette page',

  keyRefused: '«\u00a0{text}\u00a0» ne convient pas ici.',
  textTooLong: {
    one: 'Utilisez au plus {limit} caractère.',
    other: 'Utilisez au plus {limit} caractères.',
  },
  textTooShort: {
    one: 'Utilisez au moins {limit} caractère.',
    other: 'Utilisez au moins {limit} caractères.',
  },
  numberMissing: 'Saisissez un nombre.',
  numberStray: '«\u00a0{text}\u00a0» ne peut pas faire partie de ce nombre.',
  numberSecond: 'Saisissez un seul nombre.',
  numberGrouping: 'Vérifiez les séparateurs de ce nombre.',
  numberAmbiguous: 'Ce nombre peut se lire de deux façons. Vérifiez son séparateur.',
  numberCurrency: 'Ce montant doit être en {currency}, et non en «\u00a0{text}\u00a0».',
  numberUnit: 'Cette valeur doit être en {unit}, et non en «\u00a0{text}\u00a0».',
  numberTooLarge: 'Ce nombre a trop de chiffres.',
  numberDecimals: {
    one: 'Utilisez au plus {count} décimale.',
    other: 'Utilisez au plus {count} décimales.',
  },
  numberWhole: 'Saisissez un nombre entier.',
  numberMin: 'Saisissez {min} ou plus.',
  numberMax: 'Saisissez {max} ou moins.',
  phoneIncomplete: 'Ce numéro de téléphone est incomplet.',
  phoneInvalid:
    'Vérifiez ce numéro de téléphone. Un numéro étranger commence par + et l’indicatif du pays.',
  phoneCountry: 'Commencez ce numéro de téléphone par + et l’indicatif du pays.',
  phoneTrunk:
    'Retirez le premier chiffre après l’indicatif du pays. Il ne se compose pas depuis l’étranger.',
  maskIncomplete: 'La saisie est incomplète. Le format est {pattern}.',
  maskMisfit: 'La saisie ne respecte pas le format {pattern}.',
  formatInvalid: 'Vérifiez cette valeur.',

  dateInvalid: 'Saisissez la date au format {pattern}.',
  dateYear: 'Écrivez l’année avec quatre chiffres.',
  dateCalendar: 'Indiquez l’année du calendrier grégorien.',
  dateDay: 'Ce mois n’a pas de jour {day}.',
  dateMin: 'Saisissez le {min} ou une date ultérieure.',
  dateMax: 'Saisissez le {max} ou une date antérieure.',
  timeInvalid: 'Saisissez une heure valide, par exemple {example}.',
  timeMin: 'Saisissez {min} ou plus tard.',
  timeMax: 'Saisissez {max} ou plus tôt.',

  cardInvalid: 'Saisissez les 12 à 19 chiffres de la carte.',
  cardCheck: 'Un chiffre de ce numéro de carte est erroné ou manquant.',
  expiryInvalid: 'Saisissez le mois et l’année, par exemple 03/31.',
  expiryMin: 'La carte doit être valable au moins jusqu’à {min}.',
  expiryMax: 'Saisissez une date d’expiration au plus tard en {max}.',
  ibanInvalid: 'Un IBAN comporte deux lettres, deux chiffres, puis des lettres et des chiffres.',
  ibanCountry: 'Aucun IBAN ne commence par {country}.',
  ibanLength:
    'Un IBAN qui commence par {country} compte {length} caractères. Celui-ci en compte {count}.',
  ibanCheck: 'Un caractère de cet IBAN est erroné.',

  editableTooLong: {
    one: 'Utilisez au plus {limit} caractère. Ce texte en compte {count}.',
    other: 'Utilisez au plus {limit} caractères. Ce texte en compte {count}.',
  },
  editableOneLine: 'Écrivez sur une seule ligne.',

  autocompleteLoading: 'Recherche…',
  autocompleteEmpty: 'Aucun résultat',
  autocompleteFailed: 'Les suggestions n’ont pas pu être chargées.',
  autocompleteCount: { one: '{count} suggestion', other: '{count} suggestions' },
  autocompleteMore: 'Plus…',
  autocompleteChoose: 'Choisissez un élément de la liste.',
  autocompleteCreate: 'Créer « {text} »',
  autocompleteCreating: 'Création de « {text} »…',
  autocompleteCreateFailed: 'Impossible de créer « {text} ». {reason}',
  autocompleteShort: {
    one: 'Saisissez au moins {count} caractère.',
    other: 'Saisissez au moins {count} caractères.',
  },

  choiceRemove: 'Retirer {label}',
  choiceClear: 'Effacer',
  choiceAdded: 'Élément ajouté\u00a0: {label}',
  choiceRemoved: 'Élément retiré\u00a0: {label}',
  choiceSummary: 'Sélection\u00a0: {labels}',
  choiceLimit: {
    one: 'Choisissez au plus {limit} élément.',
    other: 'Choisissez au plus {limit} éléments.',
  },

  valueInvalid: 'Vérifiez cette valeur.',
  valueDate: 'Saisissez une date valide.',
  valueTime: 'Saisissez une heure.',
  valueSkipped: 'Avec le changement d’heure, {text} n’existe pas ce jour-là.',
  brickLoading: 'Chargement…',
  brickFailed: 'Le chargement a échoué.',
  brickMistake: 'L’affichage a échoué. {mistake}',
  partFailed:
    'Le formulaire n’a pas été envoyé, car une partie n’a pas pu être chargée. Réessayez.',
} satisfies Translation
