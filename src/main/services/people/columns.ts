/** The titles of the columns that name a person, in English, Catalan and Spanish. They include Moodle's. */
export const PERSON_COLUMNS = {
  username: [
    ...["username", "user", "login", "uid", "user id"],
    ...["nom d'usuari", "nom usuari", "usuari", "usuari/ària"],
    ...["nombre de usuario", "nombre usuario", "usuario", "usuario/a"],
  ],
  email: [
    ...["email", "email address", "mail"],
    ...["adreça electrònica", "adreça de correu", "adreça de correu electrònic", "correu", "correu electrònic"],
    ...["dirección de correo", "dirección de correo electrónico", "dirección email", "correo", "correo electrónico"],
  ],
  /** Without a column of last names, it holds the whole name. */
  firstName: ["first name", "given name", "forename", "name", "nom", "nombre", "nombre(s)"],
  lastName: [
    ...["last name", "surname", "surnames", "family name", "first surname", "surname 1"],
    ...["cognoms", "cognom", "primer cognom", "1r cognom", "cognom 1", "llinatges"],
    ...["apellidos", "apellido", "primer apellido", "1er apellido", "apellido 1"],
  ],
  secondLastName: [
    ...["second surname", "surname 2"],
    ...["segon cognom", "2n cognom", "cognom 2"],
    ...["segundo apellido", "2º apellido", "apellido 2"],
  ],
  fullName: [
    ...["full name", "student", "students", "student name", "first name / last name"],
    ...["nom complet", "nom i cognoms", "nom / cognoms", "nom de l'alumne", "nom de l'alumne/a"],
    ...["alumne", "alumne/a", "alumnes", "alumnat", "estudiant"],
    ...["nombre completo", "nombre y apellidos", "nombre / apellido(s)", "nombre del alumno"],
    ...["alumno", "alumno/a", "alumnos", "alumnado", "estudiante"],
  ],
  /** A whole name that begins with the last names, with or without a comma. */
  lastNameFirst: [
    ...["last name, first name", "surname, name"],
    ...["cognoms, nom", "cognoms i nom"],
    ...["apellidos, nombre", "apellidos y nombre"],
  ],
} as const;

export type PersonColumn = keyof typeof PERSON_COLUMNS;
