openapi: 3.1.0
info:
  title: Seedwright
  description: |-
    Finds weak similarities between genomes, with seeds designed for the data in hand. [The site](/) plots the results.

    Upload sequences, submit a job, wait for it with `?wait=SECONDS`, and download its results. The examples run as they stand on a service started with `seedwright serve --examples`. The **Schema** tab beside each example describes every field.

    Coordinates are zero-based, half-open and on the forward strand. An unknown field or parameter is refused. If the service has API keys, enter one under **Authorize**.
  version: "1"
servers:
- url: /
security:
- apiKey: []
- {}
tags:
- name: Sequences
  description: "Upload genomes, reads or proteins once, and use them in any number\
    \ of jobs."
- name: Alignments
  description: "Find similarities between two sets of sequences, and read or download\
    \ them."
- name: Designs
  description: "Search for the most sensitive seeds, and export them."
- name: Evaluations
  description: "Learn how sensitive given seeds are, and how often they hit by chance."
- name: Trainings
  description: Learn a model and scores from your own sequences or alignments.
- name: Alignment files
  description: "Upload alignments made elsewhere, to train on."
- name: Models
  description: "Models of similarities, given here or made by trainings."
- name: Comparisons
  description: Measure seeds or alignment settings against each other on your own
    data.
- name: Jobs
  description: "Follow, rename, cancel and delete jobs of every kind."
- name: Service
  description: "What is built in, how busy the service is, and its limits."
paths:
  /api/v1/sequences:
    post:
      tags:
      - Sequences
      summary: Upload sequences
      description: "FASTA, FASTQ, 2bit, GenBank, EMBL, a table of names and letters,\
        \ or bare letters; plain, gzip, bgzip, bzip2, xz or zstd. Send the file as\
        \ the raw body with any content type (`curl --data-binary @FILE`), or as the\
        \ part `file` of a form. A file that is refused stores nothing."
      operationId: uploadSequences
      parameters:
      - name: name
        in: query
        description: "A label of up to 200 characters. Default: the name of the form's\
          \ file, or else its first record's."
        required: false
        schema:
          type: string
        example: two genes
      - name: alphabet
        in: query
        description: "What the file must hold. Default: told from its letters."
        required: false
        schema:
          type: string
          enum:
          - DNA
          - PROTEIN
      - name: reuse
        in: query
        description: "If a set with the same names, descriptions, letters, case and\
          \ alphabet is stored, answer 200 with that one, under the label that it\
          \ has. Default false."
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          text/plain:
            schema:
              type: string
            examples:
              two-short-records:
                summary: Two short records
                value: |
                  >alpha made-up letters
                  ATGGTGCTGTCTCCAGCAGATAAGACTAACGTCAAAGCTGCATGGGGTAAAGTTGGAGCA
                  >beta
                  ATGGTACTGTCACCAGCTGACAAGACTAATGTCAAGGCTGCTTGGGGCAAAGTTGGTGCA
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The file.
              required:
              - file
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sequences"
        "200":
          description: "With reuse: what was stored before."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sequences"
        default:
          $ref: "#/components/responses/Problem"
    get:
      tags:
      - Sequences
      summary: "List sets of sequences, newest first"
      operationId: listSequences
      parameters:
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSequences"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/sequences/{id}:
    get:
      tags:
      - Sequences
      summary: Get a set's summary
      operationId: getSequences
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/sequences lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000001
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sequences"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      tags:
      - Sequences
      summary: Rename a set
      operationId: renameSequences
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/sequences lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000001
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
            examples:
              a-new-label:
                summary: A new label
                value:
                  name: renamed
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sequences"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Sequences
      summary: Delete a set
      description: "It is a 409 while a job that has not ended uses the set, or an\
        \ alignment of it is kept."
      operationId: deleteSequences
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/sequences lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000101
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/sequences/{id}/fasta:
    get:
      tags:
      - Sequences
      summary: "Download a set, one record or a range as FASTA"
      description: "A range's header is NAME:FROM-TO, counted from 1 and inclusive\
        \ as samtools writes it."
      operationId: downloadFasta
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/sequences lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000001
      - name: name
        in: query
        description: "Only the record of this name. Default: all."
        required: false
        schema:
          type: string
      - name: start
        in: query
        description: "With name: the first letter, counted from 0. Default 0."
        required: false
        schema:
          type: integer
          format: int32
      - name: end
        in: query
        description: "With name: the letter after the last. Default: the record's\
          \ length."
        required: false
        schema:
          type: integer
          format: int32
      - name: gzip
        in: query
        description: "Send a .gz file. Default false. Accept-Encoding: gzip compresses\
          \ the transfer alone."
        required: false
        schema:
          type: boolean
          default: false
      responses:
        "200":
          description: The file.
          content:
            text/plain:
              schema:
                type: string
                format: binary
            application/gzip:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/sequences/{id}/records:
    get:
      tags:
      - Sequences
      summary: "List a set's records in the file's order, with their refget digests"
      operationId: listRecords
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/sequences lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000001
      - name: name
        in: query
        description: Only the record of this name.
        required: false
        schema:
          type: string
      - name: refget
        in: query
        description: Only records with this refget identifier.
        required: false
        schema:
          type: string
      - name: search
        in: query
        description: "Only records that have each of these words, in either case,\
          \ in their name or description."
        required: false
        schema:
          type: string
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSequenceRecord"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments:
    post:
      tags:
      - Alignments
      summary: Submit an alignment
      operationId: submitAlignment
      parameters:
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
        example: 30
      - name: maxRunSeconds
        in: query
        description: "Seconds that the job may run before it fails with TIME_LIMIT.\
          \ Time in the queue, or yielded to other jobs, does not count. The default\
          \ and the most is limits.runSeconds of /status."
        required: false
        schema:
          type: number
          format: double
      - name: Idempotency-Key
        in: header
        description: "Up to 255 characters. If a job of this kind was submitted with\
          \ the same key, that job is returned and no other is made."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlignmentRequest"
            examples:
              human-against-mouse:
                summary: Human against mouse
                value:
                  name: human against mouse
                  reference: 00000000-0000-4000-8000-000000000001
                  query: 00000000-0000-4000-8000-000000000002
              more-effort-and-a-score-as-the-cut-off:
                summary: "More effort, and a score as the cut-off"
                value:
                  reference: 00000000-0000-4000-8000-000000000001
                  query: 00000000-0000-4000-8000-000000000002
                  effort: 7
                  scoring:
                    preset: HOXD70
                  minScore: 4000
              with-the-seeds-of-a-design:
                summary: With the seeds of a design
                value:
                  reference: 00000000-0000-4000-8000-000000000001
                  query: 00000000-0000-4000-8000-000000000002
                  seedsFrom: 00000000-0000-4000-8000-000000000003
              train-design-and-align-in-one-request:
                summary: "Train, design and align in one request"
                value:
                  reference: 00000000-0000-4000-8000-000000000001
                  query: 00000000-0000-4000-8000-000000000002
                  tune: true
        required: true
      responses:
        "202":
          description: "The job, stored and queued, or as it stands after the wait."
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlignmentJob"
        default:
          $ref: "#/components/responses/Problem"
    get:
      tags:
      - Alignments
      summary: "List alignments, newest first"
      operationId: listAlignments
      parameters:
      - name: state
        in: query
        description: Only jobs in this state.
        required: false
        schema:
          type: string
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: search
        in: query
        description: "Only jobs that have each of these words, in either case, in\
          \ their name, kind, referenceName or queryName."
        required: false
        schema:
          type: string
      - name: sequences
        in: query
        description: Only jobs whose reference or query is the set with this id.
        required: false
        schema:
          type: string
          format: uuid
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageJob"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}:
    get:
      tags:
      - Alignments
      summary: "Get an alignment, or wait for it"
      operationId: getAlignment
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlignmentJob"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      tags:
      - Alignments
      summary: Rename an alignment
      description: The job may be in any state. Its request stays as it was submitted.
      operationId: renameAlignment
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
            examples:
              a-new-label:
                summary: A new label
                value:
                  name: renamed
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlignmentJob"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Alignments
      summary: Delete an alignment
      description: A job that has not ended is canceled first. Its results go with
        it; a model that it trained stays. It is a 409 while another job uses its
        result.
      operationId: deleteAlignment
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000104
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/chains:
    get:
      tags:
      - Alignments
      summary: "Page through the chains of a mapping, best first"
      description: A job whose mapping is ALL has none.
      operationId: listChains
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: minScore
        in: query
        description: Only alignments with at least this score.
        required: false
        schema:
          type: integer
          format: int64
      - name: maxEvalue
        in: query
        description: Only alignments with at most this E-value.
        required: false
        schema:
          type: number
          format: double
      - name: minIdentity
        in: query
        description: "Only alignments with at least this share of matching columns,\
          \ from 0 to 1."
        required: false
        schema:
          type: number
          format: double
      - name: strand
        in: query
        description: "Only this strand of the query: plus or minus, or + or -."
        required: false
        schema:
          type: string
      - name: reference
        in: query
        description: Only alignments on the reference's record of this name.
        required: false
        schema:
          type: string
      - name: referenceStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: referenceEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: query
        in: query
        description: Only alignments on the query's record of this name.
        required: false
        schema:
          type: string
      - name: queryStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: queryEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: maxMismap
        in: query
        description: "Only alignments with at most this mismap, from 0 to 1. Not for\
          \ a job whose mapping is ALL."
        required: false
        schema:
          type: number
          format: double
      - name: chain
        in: query
        description: Only the alignments of the chain with this number. Not for a
          job whose mapping is ALL.
        required: false
        schema:
          type: integer
          format: int32
      - name: minColumns
        in: query
        description: "Only alignments with at least this many columns, gaps included."
        required: false
        schema:
          type: integer
          format: int64
      - name: numbers
        in: query
        description: "Only the hits with these numbers, which are separated by commas."
        required: false
        schema:
          type: string
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageHitChain"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/dotplot:
    get:
      tags:
      - Alignments
      summary: "Get the coordinates alone, for a dot plot"
      operationId: getDotPlot
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: limit
        in: query
        description: "The most alignments, best first: 1 to 200000, the default."
        required: false
        schema:
          type: integer
          format: int32
      - name: details
        in: query
        description: Give each alignment's matches and columns too. Default false.
        required: false
        schema:
          type: boolean
          default: false
      - name: minScore
        in: query
        description: Only alignments with at least this score.
        required: false
        schema:
          type: integer
          format: int64
      - name: maxEvalue
        in: query
        description: Only alignments with at most this E-value.
        required: false
        schema:
          type: number
          format: double
      - name: minIdentity
        in: query
        description: "Only alignments with at least this share of matching columns,\
          \ from 0 to 1."
        required: false
        schema:
          type: number
          format: double
      - name: strand
        in: query
        description: "Only this strand of the query: plus or minus, or + or -."
        required: false
        schema:
          type: string
      - name: reference
        in: query
        description: Only alignments on the reference's record of this name.
        required: false
        schema:
          type: string
      - name: referenceStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: referenceEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: query
        in: query
        description: Only alignments on the query's record of this name.
        required: false
        schema:
          type: string
      - name: queryStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: queryEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: maxMismap
        in: query
        description: "Only alignments with at most this mismap, from 0 to 1. Not for\
          \ a job whose mapping is ALL."
        required: false
        schema:
          type: number
          format: double
      - name: chain
        in: query
        description: Only the alignments of the chain with this number. Not for a
          job whose mapping is ALL.
        required: false
        schema:
          type: integer
          format: int32
      - name: minColumns
        in: query
        description: "Only alignments with at least this many columns, gaps included."
        required: false
        schema:
          type: integer
          format: int64
      - name: numbers
        in: query
        description: "Only the hits with these numbers, which are separated by commas."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DotPlot"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/fasta:
    get:
      tags:
      - Alignments
      summary: "Download the reference's sequences that were hit, as FASTA"
      description: "Each alignment gives its stretch of the reference, named NAME:FROM-TO,\
        \ counted from 1 and inclusive. DNA that is hit on the minus strand is reverse-complemented,\
        \ so that it reads as the query does, and its name ends in /rc."
      operationId: downloadHitSequences
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: wholeRecords
        in: query
        description: "Give each record that was hit whole and once, in the file's\
          \ order. Default false."
        required: false
        schema:
          type: boolean
          default: false
      - name: gzip
        in: query
        description: "Send a .gz file. Default false. Accept-Encoding: gzip compresses\
          \ the transfer alone."
        required: false
        schema:
          type: boolean
          default: false
      - name: fileName
        in: query
        description: "The name that a browser or curl -OJ saves the file under, without\
          \ its extension: up to 200 characters. Default: the job's id."
        required: false
        schema:
          type: string
      - name: minScore
        in: query
        description: Only alignments with at least this score.
        required: false
        schema:
          type: integer
          format: int64
      - name: maxEvalue
        in: query
        description: Only alignments with at most this E-value.
        required: false
        schema:
          type: number
          format: double
      - name: minIdentity
        in: query
        description: "Only alignments with at least this share of matching columns,\
          \ from 0 to 1."
        required: false
        schema:
          type: number
          format: double
      - name: strand
        in: query
        description: "Only this strand of the query: plus or minus, or + or -."
        required: false
        schema:
          type: string
      - name: reference
        in: query
        description: Only alignments on the reference's record of this name.
        required: false
        schema:
          type: string
      - name: referenceStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: referenceEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: query
        in: query
        description: Only alignments on the query's record of this name.
        required: false
        schema:
          type: string
      - name: queryStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: queryEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: maxMismap
        in: query
        description: "Only alignments with at most this mismap, from 0 to 1. Not for\
          \ a job whose mapping is ALL."
        required: false
        schema:
          type: number
          format: double
      - name: chain
        in: query
        description: Only the alignments of the chain with this number. Not for a
          job whose mapping is ALL.
        required: false
        schema:
          type: integer
          format: int32
      - name: minColumns
        in: query
        description: "Only alignments with at least this many columns, gaps included."
        required: false
        schema:
          type: integer
          format: int64
      - name: numbers
        in: query
        description: "Only the hits with these numbers, which are separated by commas."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The file.
          content:
            text/plain:
              schema:
                type: string
                format: binary
            application/gzip:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/hits:
    get:
      tags:
      - Alignments
      summary: Page through the alignments found
      operationId: listHits
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: sort
        in: query
        description: "The order. QUERY, the default, is that of the output."
        required: false
        schema:
          type: string
          default: QUERY
          enum:
          - QUERY
          - REFERENCE
          - SCORE
          - IDENTITY
          - LENGTH
      - name: descending
        in: query
        description: "Largest first. Default: true for SCORE, IDENTITY and LENGTH."
        required: false
        schema:
          type: boolean
      - name: after
        in: query
        description: "Begin after the hit with this number, in that order. Default:\
          \ at the beginning."
        required: false
        schema:
          type: integer
          format: int64
      - name: minScore
        in: query
        description: Only alignments with at least this score.
        required: false
        schema:
          type: integer
          format: int64
      - name: maxEvalue
        in: query
        description: Only alignments with at most this E-value.
        required: false
        schema:
          type: number
          format: double
      - name: minIdentity
        in: query
        description: "Only alignments with at least this share of matching columns,\
          \ from 0 to 1."
        required: false
        schema:
          type: number
          format: double
      - name: strand
        in: query
        description: "Only this strand of the query: plus or minus, or + or -."
        required: false
        schema:
          type: string
      - name: reference
        in: query
        description: Only alignments on the reference's record of this name.
        required: false
        schema:
          type: string
      - name: referenceStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: referenceEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: query
        in: query
        description: Only alignments on the query's record of this name.
        required: false
        schema:
          type: string
      - name: queryStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: queryEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: maxMismap
        in: query
        description: "Only alignments with at most this mismap, from 0 to 1. Not for\
          \ a job whose mapping is ALL."
        required: false
        schema:
          type: number
          format: double
      - name: chain
        in: query
        description: Only the alignments of the chain with this number. Not for a
          job whose mapping is ALL.
        required: false
        schema:
          type: integer
          format: int32
      - name: minColumns
        in: query
        description: "Only alignments with at least this many columns, gaps included."
        required: false
        schema:
          type: integer
          format: int64
      - name: numbers
        in: query
        description: "Only the hits with these numbers, which are separated by commas."
        required: false
        schema:
          type: string
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageHit"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/hits/{number}:
    get:
      tags:
      - Alignments
      summary: Get one of the alignments found
      operationId: getHit
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: number
        in: path
        description: The hit's number.
        required: true
        schema:
          type: integer
          format: int64
        example: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Hit"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/hits/{number}/letters:
    get:
      tags:
      - Alignments
      summary: Get the letters of one of the alignments found
      operationId: getHitLetters
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: number
        in: path
        description: The hit's number.
        required: true
        schema:
          type: integer
          format: int64
        example: 0
      - name: start
        in: query
        description: "The first column, counted from 0. Default 0."
        required: false
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: "The most columns: 1 to 1000000. Default 100000."
        required: false
        schema:
          type: integer
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HitLetters"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/output:
    get:
      tags:
      - Alignments
      summary: Download the alignments found
      description: "The file is streamed. If the service fails meanwhile it cuts the\
        \ connection, so that a client sees an error and not a shorter file."
      operationId: downloadOutput
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: format
        in: query
        description: "maf (the default), paf, sam, axt, chain, psl, blast (tabular)\
          \ or jsonl."
        required: false
        schema:
          type: string
          default: maf
      - name: gzip
        in: query
        description: "Send a .gz file. Default false. Accept-Encoding: gzip compresses\
          \ the transfer alone."
        required: false
        schema:
          type: boolean
          default: false
      - name: fileName
        in: query
        description: "The name that a browser or curl -OJ saves the file under, without\
          \ its extension: up to 200 characters. Default: the job's id."
        required: false
        schema:
          type: string
      - name: minScore
        in: query
        description: Only alignments with at least this score.
        required: false
        schema:
          type: integer
          format: int64
      - name: maxEvalue
        in: query
        description: Only alignments with at most this E-value.
        required: false
        schema:
          type: number
          format: double
      - name: minIdentity
        in: query
        description: "Only alignments with at least this share of matching columns,\
          \ from 0 to 1."
        required: false
        schema:
          type: number
          format: double
      - name: strand
        in: query
        description: "Only this strand of the query: plus or minus, or + or -."
        required: false
        schema:
          type: string
      - name: reference
        in: query
        description: Only alignments on the reference's record of this name.
        required: false
        schema:
          type: string
      - name: referenceStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: referenceEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: query
        in: query
        description: Only alignments on the query's record of this name.
        required: false
        schema:
          type: string
      - name: queryStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: queryEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: maxMismap
        in: query
        description: "Only alignments with at most this mismap, from 0 to 1. Not for\
          \ a job whose mapping is ALL."
        required: false
        schema:
          type: number
          format: double
      - name: chain
        in: query
        description: Only the alignments of the chain with this number. Not for a
          job whose mapping is ALL.
        required: false
        schema:
          type: integer
          format: int32
      - name: minColumns
        in: query
        description: "Only alignments with at least this many columns, gaps included."
        required: false
        schema:
          type: integer
          format: int64
      - name: numbers
        in: query
        description: "Only the hits with these numbers, which are separated by commas."
        required: false
        schema:
          type: string
      responses:
        "200":
          description: The file.
          content:
            text/plain:
              schema:
                type: string
                format: binary
            application/gzip:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/queries:
    get:
      tags:
      - Alignments
      summary: "Page through the query records that have alignments, each with its\
        \ best"
      description: "They come in the order of the query's file. For all the alignments\
        \ of one, ask for hits?query=NAME&sort=score."
      operationId: listAlignedQueries
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: from
        in: query
        description: "Begin at the record of this name. Default: the first."
        required: false
        schema:
          type: string
      - name: descending
        in: query
        description: Go through the file backwards. Default false.
        required: false
        schema:
          type: boolean
          default: false
      - name: minScore
        in: query
        description: Only alignments with at least this score.
        required: false
        schema:
          type: integer
          format: int64
      - name: maxEvalue
        in: query
        description: Only alignments with at most this E-value.
        required: false
        schema:
          type: number
          format: double
      - name: minIdentity
        in: query
        description: "Only alignments with at least this share of matching columns,\
          \ from 0 to 1."
        required: false
        schema:
          type: number
          format: double
      - name: strand
        in: query
        description: "Only this strand of the query: plus or minus, or + or -."
        required: false
        schema:
          type: string
      - name: reference
        in: query
        description: Only alignments on the reference's record of this name.
        required: false
        schema:
          type: string
      - name: referenceStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: referenceEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: query
        in: query
        description: Only alignments on the query's record of this name.
        required: false
        schema:
          type: string
      - name: queryStart
        in: query
        description: "Only alignments that overlap the region from this letter on,\
          \ counted from 0 on the forward strand."
        required: false
        schema:
          type: integer
          format: int32
      - name: queryEnd
        in: query
        description: Only alignments that overlap the region that ends before this
          letter.
        required: false
        schema:
          type: integer
          format: int32
      - name: maxMismap
        in: query
        description: "Only alignments with at most this mismap, from 0 to 1. Not for\
          \ a job whose mapping is ALL."
        required: false
        schema:
          type: number
          format: double
      - name: chain
        in: query
        description: Only the alignments of the chain with this number. Not for a
          job whose mapping is ALL.
        required: false
        schema:
          type: integer
          format: int32
      - name: minColumns
        in: query
        description: "Only alignments with at least this many columns, gaps included."
        required: false
        schema:
          type: integer
          format: int64
      - name: numbers
        in: query
        description: "Only the hits with these numbers, which are separated by commas."
        required: false
        schema:
          type: string
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageAlignedQuery"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/scoring:
    get:
      tags:
      - Alignments
      summary: Get the score matrix and the gap costs that the job used
      description: Scores that came from a trained model are there for as long as
        the model is.
      operationId: getUsedScores
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UsedScores"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignments/{id}/unaligned:
    get:
      tags:
      - Alignments
      summary: Page through the query records that have no alignment
      description: "They come in the order of the query's file. If the result is truncated,\
        \ they include the records whose alignments were all beyond maxAlignments."
      operationId: listUnalignedQueries
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignments lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageUnalignedQuery"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/designs:
    post:
      tags:
      - Designs
      summary: Submit a design
      operationId: submitDesign
      parameters:
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
        example: 30
      - name: maxRunSeconds
        in: query
        description: "Seconds that the job may run before it fails with TIME_LIMIT.\
          \ Time in the queue, or yielded to other jobs, does not count. The default\
          \ and the most is limits.runSeconds of /status."
        required: false
        schema:
          type: number
          format: double
      - name: Idempotency-Key
        in: header
        description: "Up to 255 characters. If a job of this kind was submitted with\
          \ the same key, that job is returned and no other is made."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DesignRequest"
            examples:
              two-transition-seeds-for-human-and-mouse:
                summary: Two transition seeds for human and mouse
                value:
                  name: two seeds for human and mouse
                  count: 2
                  weight: 11
                  maxSpan: 22
                  seedType: TRANSITION
                  model:
                    preset: human-mouse
                  length: 64
                  timeLimitSeconds: 2
              find-patternhunter-s-seed:
                summary: Find PatternHunter's seed
                value:
                  count: 1
                  weight: 11
                  maxSpan: 22
                  seedType: SPACED
                  model:
                    match: 0.7
                  length: 64
                  timeLimitSeconds: 2
              two-subset-seeds-for-proteins:
                summary: Two subset seeds for proteins
                value:
                  count: 2
                  falsePositiveRate: 1.0E-6
                  model:
                    preset: BLOSUM62
                    identity: 0.4
                  length: 64
                  steps: 200
        required: true
      responses:
        "202":
          description: "The job, stored and queued, or as it stands after the wait."
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DesignJob"
        default:
          $ref: "#/components/responses/Problem"
    get:
      tags:
      - Designs
      summary: "List designs, newest first"
      operationId: listDesigns
      parameters:
      - name: state
        in: query
        description: Only jobs in this state.
        required: false
        schema:
          type: string
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: search
        in: query
        description: "Only jobs that have each of these words, in either case, in\
          \ their name, kind, referenceName or queryName."
        required: false
        schema:
          type: string
      - name: sequences
        in: query
        description: Only jobs whose reference or query is the set with this id.
        required: false
        schema:
          type: string
          format: uuid
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageJob"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/designs/{id}:
    get:
      tags:
      - Designs
      summary: "Get a design, or wait for it"
      operationId: getDesign
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/designs lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000003
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DesignJob"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      tags:
      - Designs
      summary: Rename a design
      description: The job may be in any state. Its request stays as it was submitted.
      operationId: renameDesign
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/designs lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000003
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
            examples:
              a-new-label:
                summary: A new label
                value:
                  name: renamed
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DesignJob"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Designs
      summary: Delete a design
      description: A job that has not ended is canceled first. Its results go with
        it; a model that it trained stays. It is a 409 while another job uses its
        result.
      operationId: deleteDesign
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/designs lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000103
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/designs/{id}/seeds:
    get:
      tags:
      - Designs
      summary: Export a design's seeds for another tool
      description: A design that is running or was canceled gives its best so far.
      operationId: downloadDesignedSeeds
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/designs lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000003
      - name: format
        in: query
        description: "LAST (the default) is a seed file for lastdb -u, LASTZ is options\
          \ for lastz, and IEDERA is a motif for iedera -m. Seeds that the tool cannot\
          \ take are a 400."
        required: false
        schema:
          type: string
          default: LAST
          enum:
          - LAST
          - LASTZ
          - IEDERA
      responses:
        "200":
          description: The file.
          content:
            text/plain:
              schema:
                type: string
                format: binary
            application/gzip:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/evaluations:
    post:
      tags:
      - Evaluations
      summary: Submit an evaluation
      operationId: submitEvaluation
      parameters:
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
        example: 30
      - name: maxRunSeconds
        in: query
        description: "Seconds that the job may run before it fails with TIME_LIMIT.\
          \ Time in the queue, or yielded to other jobs, does not count. The default\
          \ and the most is limits.runSeconds of /status."
        required: false
        schema:
          type: number
          format: double
      - name: Idempotency-Key
        in: header
        description: "Up to 255 characters. If a job of this kind was submitted with\
          \ the same key, that job is returned and no other is made."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EvaluationRequest"
            examples:
              patternhunter-s-seed:
                summary: PatternHunter's seed
                value:
                  name: PatternHunter's seed
                  seeds:
                  - "111010010100110111"
                  model:
                    match: 0.7
                  length: 64
              a-blastz-seed-under-a-stored-model:
                summary: "A BLASTZ seed, under a stored model"
                value:
                  seeds:
                  - pattern: "1110100110010101111"
                    transitions: 1
                  model:
                    id: 00000000-0000-4000-8000-000000000005
                  length: 64
        required: true
      responses:
        "202":
          description: "The job, stored and queued, or as it stands after the wait."
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EvaluationJob"
        default:
          $ref: "#/components/responses/Problem"
    get:
      tags:
      - Evaluations
      summary: "List evaluations, newest first"
      operationId: listEvaluations
      parameters:
      - name: state
        in: query
        description: Only jobs in this state.
        required: false
        schema:
          type: string
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: search
        in: query
        description: "Only jobs that have each of these words, in either case, in\
          \ their name, kind, referenceName or queryName."
        required: false
        schema:
          type: string
      - name: sequences
        in: query
        description: Only jobs whose reference or query is the set with this id.
        required: false
        schema:
          type: string
          format: uuid
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageJob"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/evaluations/{id}:
    get:
      tags:
      - Evaluations
      summary: "Get an evaluation, or wait for it"
      operationId: getEvaluation
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/evaluations lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000006
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EvaluationJob"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      tags:
      - Evaluations
      summary: Rename an evaluation
      description: The job may be in any state. Its request stays as it was submitted.
      operationId: renameEvaluation
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/evaluations lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000006
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
            examples:
              a-new-label:
                summary: A new label
                value:
                  name: renamed
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EvaluationJob"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Evaluations
      summary: Delete an evaluation
      description: A job that has not ended is canceled first. Its results go with
        it; a model that it trained stays. It is a 409 while another job uses its
        result.
      operationId: deleteEvaluation
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/evaluations lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000106
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/evaluations/{id}/seeds:
    get:
      tags:
      - Evaluations
      summary: Export an evaluation's seeds for another tool
      operationId: downloadEvaluatedSeeds
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/evaluations lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000006
      - name: format
        in: query
        description: "LAST (the default) is a seed file for lastdb -u, LASTZ is options\
          \ for lastz, and IEDERA is a motif for iedera -m. Seeds that the tool cannot\
          \ take are a 400."
        required: false
        schema:
          type: string
          default: LAST
          enum:
          - LAST
          - LASTZ
          - IEDERA
      responses:
        "200":
          description: The file.
          content:
            text/plain:
              schema:
                type: string
                format: binary
            application/gzip:
              schema:
                type: string
                format: binary
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/trainings:
    post:
      tags:
      - Trainings
      summary: Submit a training
      operationId: submitTraining
      parameters:
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
        example: 30
      - name: maxRunSeconds
        in: query
        description: "Seconds that the job may run before it fails with TIME_LIMIT.\
          \ Time in the queue, or yielded to other jobs, does not count. The default\
          \ and the most is limits.runSeconds of /status."
        required: false
        schema:
          type: number
          format: double
      - name: Idempotency-Key
        in: header
        description: "Up to 255 characters. If a job of this kind was submitted with\
          \ the same key, that job is returned and no other is made."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TrainingRequest"
            examples:
              from-two-unaligned-sets:
                summary: From two unaligned sets
                value:
                  name: human and mouse
                  reference: 00000000-0000-4000-8000-000000000001
                  query: 00000000-0000-4000-8000-000000000002
                  order: 1
                  sampleLetters: 100000
              from-a-finished-alignment:
                summary: From a finished alignment
                value:
                  alignment: 00000000-0000-4000-8000-000000000004
        required: true
      responses:
        "202":
          description: "The job, stored and queued, or as it stands after the wait."
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TrainingJob"
        default:
          $ref: "#/components/responses/Problem"
    get:
      tags:
      - Trainings
      summary: "List trainings, newest first"
      operationId: listTrainings
      parameters:
      - name: state
        in: query
        description: Only jobs in this state.
        required: false
        schema:
          type: string
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: search
        in: query
        description: "Only jobs that have each of these words, in either case, in\
          \ their name, kind, referenceName or queryName."
        required: false
        schema:
          type: string
      - name: sequences
        in: query
        description: Only jobs whose reference or query is the set with this id.
        required: false
        schema:
          type: string
          format: uuid
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageJob"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/trainings/{id}:
    get:
      tags:
      - Trainings
      summary: "Get a training, or wait for it"
      operationId: getTraining
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/trainings lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000007
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TrainingJob"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      tags:
      - Trainings
      summary: Rename a training
      description: The job may be in any state. Its request stays as it was submitted.
      operationId: renameTraining
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/trainings lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000007
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
            examples:
              a-new-label:
                summary: A new label
                value:
                  name: renamed
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TrainingJob"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Trainings
      summary: Delete a training
      description: A job that has not ended is canceled first. Its results go with
        it; a model that it trained stays. It is a 409 while another job uses its
        result.
      operationId: deleteTraining
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/trainings lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000107
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignment-files:
    post:
      tags:
      - Alignment files
      summary: Upload a MAF or AXT file
      description: "Plain or compressed, as the raw body or as the part `file` of\
        \ a form. The whole file is checked, and one that is refused stores nothing."
      operationId: uploadAlignmentFile
      parameters:
      - name: name
        in: query
        description: "A label of up to 200 characters. Default: the name of the form's\
          \ file."
        required: false
        schema:
          type: string
        example: one block
      - name: reuse
        in: query
        description: "If a file with the same bytes is stored, answer 200 with that\
          \ one, under the label that it has. Default false."
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          text/plain:
            schema:
              type: string
            examples:
              one-block-of-maf:
                summary: One block of MAF
                value: |
                  ##maf version=1
                  a score=0
                  s one.chr1 0 20 + 100 ACGTTGCAAC-GTTGCAACGT
                  s two.chr7 5 21 + 200 ACGTTGTAACAGTTGCGACGT
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The file.
              required:
              - file
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlignmentFile"
        "200":
          description: "With reuse: what was stored before."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlignmentFile"
        default:
          $ref: "#/components/responses/Problem"
    get:
      tags:
      - Alignment files
      summary: "List alignment files, newest first"
      operationId: listAlignmentFiles
      parameters:
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageAlignmentFile"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/alignment-files/{id}:
    get:
      tags:
      - Alignment files
      summary: Get an alignment file's summary
      operationId: getAlignmentFile
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignment-files lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000009
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlignmentFile"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      tags:
      - Alignment files
      summary: Rename an alignment file
      operationId: renameAlignmentFile
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignment-files lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000009
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
            examples:
              a-new-label:
                summary: A new label
                value:
                  name: renamed
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlignmentFile"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Alignment files
      summary: Delete an alignment file
      description: It is a 409 while a job that has not ended uses it.
      operationId: deleteAlignmentFile
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/alignment-files lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000109
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/models:
    post:
      tags:
      - Models
      summary: Store a model
      operationId: createModel
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ModelRequest"
            examples:
              rates-of-matches-and-transitions:
                summary: Rates of matches and transitions
                value:
                  name: 70% identity
                  model:
                    match: 0.7
                    transition: 0.18
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Model"
        default:
          $ref: "#/components/responses/Problem"
    get:
      tags:
      - Models
      summary: "List models, newest first"
      operationId: listModels
      parameters:
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageModel"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/models/{id}:
    get:
      tags:
      - Models
      summary: Get a model
      operationId: getModel
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/models lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000005
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Model"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Models
      summary: Delete a model
      description: It is a 409 while a job that has not ended uses it.
      operationId: deleteModel
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/models lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000105
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/comparisons:
    post:
      tags:
      - Comparisons
      summary: Submit a comparison
      operationId: submitComparison
      parameters:
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
        example: 30
      - name: maxRunSeconds
        in: query
        description: "Seconds that the job may run before it fails with TIME_LIMIT.\
          \ Time in the queue, or yielded to other jobs, does not count. The default\
          \ and the most is limits.runSeconds of /status."
        required: false
        schema:
          type: number
          format: double
      - name: Idempotency-Key
        in: header
        description: "Up to 255 characters. If a job of this kind was submitted with\
          \ the same key, that job is returned and no other is made."
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ComparisonRequest"
            examples:
              misses-against-time-at-two-efforts:
                summary: Misses against time at two efforts
                value:
                  name: two efforts
                  reference: 00000000-0000-4000-8000-000000000001
                  query: 00000000-0000-4000-8000-000000000002
                  chunkTest:
                    chunks: 50
                    settings:
                    - effort: 1
                    - effort: 2
              spaced-against-contiguous-seeds:
                summary: Spaced against contiguous seeds
                value:
                  reference: 00000000-0000-4000-8000-000000000001
                  query: 00000000-0000-4000-8000-000000000002
                  roc:
                    seedTypes:
                    - CONTIGUOUS
                    - SPACED
                    weights:
                    - 10
                    - 11
                    counts:
                    - 1
        required: true
      responses:
        "202":
          description: "The job, stored and queued, or as it stands after the wait."
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ComparisonJob"
        default:
          $ref: "#/components/responses/Problem"
    get:
      tags:
      - Comparisons
      summary: "List comparisons, newest first"
      operationId: listComparisons
      parameters:
      - name: state
        in: query
        description: Only jobs in this state.
        required: false
        schema:
          type: string
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: search
        in: query
        description: "Only jobs that have each of these words, in either case, in\
          \ their name, kind, referenceName or queryName."
        required: false
        schema:
          type: string
      - name: sequences
        in: query
        description: Only jobs whose reference or query is the set with this id.
        required: false
        schema:
          type: string
          format: uuid
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageJob"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/comparisons/{id}:
    get:
      tags:
      - Comparisons
      summary: "Get a comparison, or wait for it"
      operationId: getComparison
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/comparisons lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000008
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ComparisonJob"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      tags:
      - Comparisons
      summary: Rename a comparison
      description: The job may be in any state. Its request stays as it was submitted.
      operationId: renameComparison
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/comparisons lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000008
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
            examples:
              a-new-label:
                summary: A new label
                value:
                  name: renamed
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ComparisonJob"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Comparisons
      summary: Delete a comparison
      description: A job that has not ended is canceled first. Its results go with
        it; a model that it trained stays. It is a 409 while another job uses its
        result.
      operationId: deleteComparison
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/comparisons lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000108
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/jobs:
    get:
      tags:
      - Jobs
      summary: "List jobs, newest first"
      operationId: listJobs
      parameters:
      - name: kind
        in: query
        description: "Only jobs of this kind, such as design."
        required: false
        schema:
          type: string
      - name: state
        in: query
        description: Only jobs in this state.
        required: false
        schema:
          type: string
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
      - name: name
        in: query
        description: Only entries with exactly this name.
        required: false
        schema:
          type: string
      - name: nameContains
        in: query
        description: "Only entries whose name holds this text, in either case."
        required: false
        schema:
          type: string
      - name: search
        in: query
        description: "Only jobs that have each of these words, in either case, in\
          \ their name, kind, referenceName or queryName."
        required: false
        schema:
          type: string
      - name: sequences
        in: query
        description: Only jobs whose reference or query is the set with this id.
        required: false
        schema:
          type: string
          format: uuid
      - name: pageSize
        in: query
        description: "Entries in a page: 1 to 1000. Default 50."
        required: false
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        description: The nextPageToken of the page before. Keep the other parameters
          the same.
        required: false
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageJob"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/jobs/{id}:
    get:
      tags:
      - Jobs
      summary: "Get a job, or wait for it"
      operationId: getJob
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/jobs lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      - name: wait
        in: query
        description: "Seconds to hold the answer until the job ends. Default 0; more\
          \ than 3600 counts as 3600. Check the state: the job may not have ended."
        required: false
        schema:
          type: number
          format: double
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      tags:
      - Jobs
      summary: Rename a job
      description: The job may be in any state. Its request stays as it was submitted.
      operationId: renameJob
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/jobs lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000004
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Renaming"
            examples:
              a-new-label:
                summary: A new label
                value:
                  name: renamed
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          $ref: "#/components/responses/Problem"
    delete:
      tags:
      - Jobs
      summary: Delete a job
      description: A job that has not ended is canceled first. Its results go with
        it; a model that it trained stays. It is a 409 while another job uses its
        result.
      operationId: deleteJob
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/jobs lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000102
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/jobs/{id}/cancel:
    post:
      tags:
      - Jobs
      summary: Cancel a job
      description: "The job is CANCELED when this answers, and a design keeps its\
        \ best seeds so far. A job that has ended stays as it is."
      operationId: cancelJob
      parameters:
      - name: id
        in: path
        description: An id that GET /api/v1/jobs lists.
        required: true
        schema:
          type: string
          format: uuid
        example: 00000000-0000-4000-8000-000000000006
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/presets:
    get:
      tags:
      - Service
      summary: "Get the built-in models, seed sets, scoring schemes and effort levels"
      operationId: getPresets
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Presets"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/status:
    get:
      tags:
      - Service
      summary: "Get the version, the load and the limits"
      operationId: getStatus
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Status"
        default:
          $ref: "#/components/responses/Problem"
components:
  schemas:
    AlignedQuery:
      type: object
      description: "A record of the query, and what its alignments that pass the filters\
        \ add up to."
      properties:
        number:
          type: integer
          format: int32
          description: "Its place in the query's file, from 0."
        name:
          type: string
          description: The record's name.
        description:
          type: string
          description: "The rest of its header, which may be empty."
        length:
          type: integer
          format: int32
          description: How many letters it has.
        alignmentCount:
          type: integer
          format: int64
          description: How many alignments it has.
        queryCover:
          type: number
          format: double
          description: "The share of its letters that lie within at least one of them,\
            \ from 0 to 1."
        best:
          $ref: "#/components/schemas/Hit"
          description: The one with the highest score.
      required:
      - alignmentCount
      - best
      - description
      - length
      - name
      - number
      - queryCover
    AlignmentFile:
      type: object
      description: An uploaded MAF or AXT file. Only its label can change.
      properties:
        id:
          type: string
          format: uuid
          description: The id to give as a training's alignmentFile.
        name:
          type: string
          description: A label.
        format:
          type: string
          description: MAF or AXT.
        byteCount:
          type: integer
          format: int64
          description: "The file's size as it was sent, in bytes."
        blockCount:
          type: integer
          format: int64
          description: How many alignment blocks it has.
        species:
          type: array
          description: "What its MAF rows' names begin with, before a dot. A training\
            \ picks two."
          items:
            type: string
        pairwise:
          type: boolean
          description: "Whether no block has more than two rows, so that no species\
            \ need be named."
        createdAt:
          type: string
          format: date-time
          description: When it was uploaded.
      required:
      - blockCount
      - byteCount
      - createdAt
      - format
      - id
      - pairwise
      - species
    AlignmentJob:
      type: object
      description: A job of the kind alignment.
      properties:
        id:
          type: string
          format: uuid
          description: The job's id.
        kind:
          type: string
          description: "evaluation, design, training, alignment or comparison."
        name:
          type:
          - string
          - "null"
          description: "Its label: the request's, unless it has been renamed."
        referenceName:
          type:
          - string
          - "null"
          description: "The label of its reference. Null if it has none, or that set\
            \ has been deleted."
        queryName:
          type:
          - string
          - "null"
          description: "The label of its query. Null if it has none, or that set has\
            \ been deleted."
        state:
          type: string
          description: "COMPLETE, FAILED and CANCELED are final."
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
        progress:
          $ref: "#/components/schemas/JobProgress"
          description: How far the job has come.
        createdAt:
          type: string
          format: date-time
          description: When the job was accepted.
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When a worker first took it.
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When it ended.
        version:
          type: string
          description: The version of the engine that ran it.
        request:
          $ref: "#/components/schemas/AlignmentRequest"
          description: The request with every default filled in. Posting it again
            repeats the run.
        result:
          anyOf:
          - $ref: "#/components/schemas/AlignmentResult"
          - type: "null"
          description: "The result, once COMPLETE. A design or a comparison has its\
            \ best so far while RUNNING, and if CANCELED."
        error:
          anyOf:
          - $ref: "#/components/schemas/JobError"
          - type: "null"
          description: Why the job is FAILED.
      required:
      - createdAt
      - id
      - kind
      - progress
      - request
      - state
      - version
    AlignmentRequest:
      type: object
      description: A search for local alignments. Only reference and query are required.
      properties:
        name:
          type: string
          description: "A label of up to 200 characters. Default: none."
        threads:
          type: integer
          format: int32
          description: "Threads, from 1 to 1024. The output does not depend on it.\
            \ Default: one for each core."
        reference:
          type: string
          description: The id of the sequences to search in.
        query:
          type: string
          description: "The id of the sequences to search with: DNA on both strands,\
            \ or proteins. If one set is DNA and the other proteins, the DNA is translated\
            \ in six frames."
        mapping:
          type: string
          description: "ALL gives every local alignment. MANY_TO_ONE aligns each query\
            \ letter at most once, as for reads. ONE_TO_ONE aligns each reference\
            \ letter at most once too, as for two genomes. These two work on DNA,\
            \ learn their own scores and choose their own passes, so they need no\
            \ other field. Default: ALL."
          enum:
          - ALL
          - MANY_TO_ONE
          - ONE_TO_ONE
        effort:
          type: integer
          format: int32
          description: "From 1 (fastest) to 9 (most sensitive). It sets seeds, maxHits\
            \ and gaplessThreshold together. Default: 2, or 1 with a mapping."
        tune:
          type: boolean
          description: "First train a model on the two DNA sets and design the effort\
            \ level's seeds for it. Its scores are used too, unless scoring or any\
            \ field in score units is given. Default: false."
        seeds:
          type: array
          description: "DNA seeds, up to 64. Each has an index of 4 to 5 bytes a letter.\
            \ Default: the effort level's."
          items:
            $ref: "#/components/schemas/SeedSpec"
        seedsFrom:
          type: string
          description: "The id of a design, whose seeds are used. Default: none."
        subsetSeeds:
          type: array
          description: "Subset patterns, in place of seeds: 1 for the same letter,\
            \ 0 for any, and the symbols of subsetSymbols. Default for proteins: the\
            \ effort level's."
          items:
            type: string
        subsetSymbols:
          type: array
          description: "What each further symbol of subsetSeeds accepts: letters match\
            \ within a group, as in \"S=AT CG\". Built in: T for DNA, and F, M and\
            \ E for proteins in 15, 10 and 8 groups."
          items:
            type: string
        adaptive:
          type: boolean
          description: "True: a seed is the shortest prefix of the repeated pattern\
            \ with at most maxHits hits. False: it is the pattern once. BLASTZ and\
            \ score seeds are never adaptive, nor are those of a translated search.\
            \ Default: true, but for proteins only if subsetSeeds or maxHits is given."
        maxHits:
          type: integer
          format: int32
          description: "The most hits that one seed may have by chance in the reference,\
            \ from 1 to 100000. Time grows in step with it. Default: the effort level's,\
            \ or 10000 if no seed is adaptive. Protein seeds that are not adaptive\
            \ have no limit unless it is given, and a translated search takes none."
        referenceStep:
          type: integer
          format: int32
          description: "Index every so many positions of the reference, from 1 to\
            \ 64. It divides the index's size. Default: 1."
        queryStep:
          type: integer
          format: int32
          description: "Seed at every so many positions of the query, from 1 to 64.\
            \ It divides the seeding time. Default: 1, but up to 3 for a mapping of\
            \ a large query that sets no effort."
        scoring:
          $ref: "#/components/schemas/ScoringSpec"
        geneticCode:
          type: integer
          format: int32
          description: "For DNA against proteins, in either role: NCBI's number of\
            \ the genetic code, such as 2 for vertebrate mitochondria or 4 for mycoplasmas.\
            \ Default: 1, the standard code, which translates as 11 does."
        frameshiftCost:
          type: integer
          format: int32
          description: "For DNA against proteins: the cost of skipping a base or reading\
            \ one twice, in score units. 0 allows no frameshifts. Default: 4.9 nats,\
            \ which is 15 under BLOSUM62."
        minScore:
          type: integer
          format: int64
          description: "The lowest score to report, from 1, in score units. Default:\
            \ the score that has maxEvalue."
        maxEvalue:
          type: number
          format: double
          description: "The highest E-value to report: how many alignments as good\
            \ are expected by chance in the whole search. With minScore, both must\
            \ hold. Default: 0.1 without minScore."
        keepExactMatches:
          type: boolean
          description: "Report every exact occurrence of a whole query record of 15\
            \ bases or 8 amino acids, up to 64 letters, even if it misses the cut-off.\
            \ Default: true unless minScore or maxEvalue is given."
        maxMismatches:
          type: integer
          format: int32
          description: "Find every gapless placement of each whole query record with\
            \ at most this many mismatches, from 0 to 8, and nothing else. IUPAC codes\
            \ match what they stand for, and nothing is masked. There is no cut-off\
            \ unless one is given. Default: none, for a seeded search."
        gapped:
          type: boolean
          description: "False for alignments without gaps. Default: true."
        gaplessThreshold:
          type: integer
          format: int32
          description: "The gapless score that a hit needs to go on, from 1, in score\
            \ units. The other quick tests follow from it; lower is slower and more\
            \ sensitive. Default: from the effort, the matrix and the reference's\
            \ size."
        gaplessDrop:
          type: integer
          format: int32
          description: "How far a gapless extension may fall under its best score,\
            \ from 1 to 9000 score units. Default: 10 nats."
        gappedDrop:
          type: integer
          format: int32
          description: "How far a gapped extension may fall under its best score,\
            \ from 1 to 15000 score units, and no more than a gap of 1000 costs. Default:\
            \ 42 nats for DNA, 21 for proteins, or 25 where maxHits applies to them,\
            \ and 24 with a mapping."
        masking:
          type: string
          description: "NONE ignores case. SOFT lets lowercase be aligned, but not\
            \ seed or carry an alignment. HARD never aligns it. AUTO is SOFT plus\
            \ the built-in repeat masker, and takes a file all in lowercase as unmasked.\
            \ Default: AUTO."
          enum:
          - NONE
          - SOFT
          - HARD
          - AUTO
        maxDepth:
          type: integer
          format: int32
          description: "No further alignment is begun on a strand where this many\
            \ cover the query already, from 1 to 1000000. The best copies come first.\
            \ It bounds time in repeats, and a warning says when it did. Default:\
            \ 100 for DNA, 1000 for proteins, 1000000 with maxMismatches, 4 with a\
            \ mapping."
        bestPerRegion:
          type: integer
          format: int32
          description: "Drop an alignment if this many better ones each cover half\
            \ of its stretch of the query, from 1 to 1000000. Default: keep all."
        maxAlignments:
          type: integer
          format: int64
          description: "The most alignments to give, from 1. Default: 100000000."
        truncate:
          type: boolean
          description: "Beyond maxAlignments, true keeps the first ones and marks\
            \ the result as truncated, and false fails the job. Default: false."
        partLetters:
          type: integer
          format: int64
          description: "Query letters in each part that a worker takes, from 1; records\
            \ are cut only every 65536. The output does not depend on it. Default:\
            \ several seconds' work."
      required:
      - query
      - reference
    AlignmentResult:
      type: object
      description: The summary of a search. The alignments themselves are its hits
        and its output.
      properties:
        alignmentCount:
          type: integer
          format: int64
          description: How many alignments there are.
        alignedQueryLetters:
          type: integer
          format: int64
          description: Query letters that are aligned to a reference letter at least
            once.
        unalignedQueries:
          type: integer
          format: int64
          description: How many query records have no alignment. Older stored results
            lack it.
        indexSeconds:
          type: number
          format: double
          description: Seconds spent building or opening the index.
        searchSeconds:
          type: number
          format: double
          description: "Seconds spent searching and merging, summed over the parts."
        indexBytes:
          type: integer
          format: int64
          description: "The size of the seed indexes, in bytes."
        minScore:
          type: integer
          format: int64
          description: "The cut-off, in score units. The exact matches of short records\
            \ may be under it."
        lambda:
          type: number
          format: double
          description: "λ behind the bit scores and E-values, in nats per score unit,\
            \ at the sequences' own letter frequencies."
        k:
          type: number
          format: double
          description: K behind the bit scores and E-values.
        truncated:
          type: boolean
          description: Whether alignments beyond maxAlignments were left out.
        warnings:
          type: array
          description: "What was guessed or left out, in plain words."
          items:
            type: string
        modelId:
          type: string
          description: "With tune: the id of the trained model, for use as model or\
            \ scoring."
        seeds:
          type: array
          description: "With tune: the designed seeds, for use as seeds."
          items:
            $ref: "#/components/schemas/SeedSpec"
        mapping:
          $ref: "#/components/schemas/MappingReport"
          description: "With mapping MANY_TO_ONE or ONE_TO_ONE: the summary of the\
            \ two genomes, and what was measured and chosen."
        seedSensitivity:
          $ref: "#/components/schemas/SeedSensitivity"
          description: "What the seeds can find in this reference. Absent with maxMismatches,\
            \ which needs no seeds and misses nothing, for a reference of only very\
            \ short unmasked stretches, and in older stored results."
      required:
      - alignedQueryLetters
      - alignmentCount
      - indexBytes
      - indexSeconds
      - k
      - lambda
      - minScore
      - searchSeconds
      - truncated
      - warnings
    BackgroundSpec:
      type: object
      description: "The Markov chains of two unrelated sequences, under which false-positive\
        \ rates are given."
      properties:
        reference:
          type: array
          description: "The probabilities of A, C, G and T after each context of k\
            \ bases: 4^k rows in alphabetical order, for k up to 6. Default: uniform."
          items:
            type: array
            items:
              type: number
              format: double
        query:
          type: array
          description: "The same for the query. Default: the reference's."
          items:
            type: array
            items:
              type: number
              format: double
    ChunkTestResult:
      type: object
      description: Misses against time.
      properties:
        chunks:
          type: integer
          format: int32
          description: The chunks that were searched.
        alignedChunks:
          type: integer
          format: int32
          description: "Those that any setting aligned: the most misses that one could\
            \ have."
        minScore:
          type: integer
          format: int64
          description: "The lowest score that counted, in score units."
        runs:
          type: array
          description: "One for each setting, in the request's order."
          items:
            $ref: "#/components/schemas/ChunkTestRun"
      required:
      - alignedChunks
      - chunks
      - minScore
      - runs
    ChunkTestRun:
      type: object
      description: How one setting did.
      properties:
        name:
          type: string
          description: The setting's label.
        effort:
          type: integer
          format: int32
          description: Its effort level.
        seeds:
          type: array
          description: The seeds that it used.
          items:
            $ref: "#/components/schemas/SeedSpec"
        misses:
          type: integer
          format: int32
          description: The chunks whose best known alignment it did not find.
        alignedChunks:
          type: integer
          format: int32
          description: The chunks for which it found any alignment.
        searchSeconds:
          type: number
          format: double
          description: Seconds spent searching. Other jobs on the same machine add
            to it.
        indexSeconds:
          type: number
          format: double
          description: Seconds spent building or opening the index.
        tuningSeconds:
          type: number
          format: double
          description: "With tune: seconds spent training and designing."
      required:
      - alignedChunks
      - effort
      - indexSeconds
      - misses
      - name
      - searchSeconds
      - seeds
    ChunkTestSpec:
      type: object
      description: "The chunk test: chunks of the query are aligned under each setting,\
        \ and a setting misses a chunk if its best alignment there scores less than\
        \ the best that any setting found."
      properties:
        settings:
          type: array
          description: "From 2 to 40 ways to search. Include a slow, sensitive one\
            \ as the yardstick. Default: efforts 1, 3, 5 and 7."
          items:
            $ref: "#/components/schemas/SearchSetting"
        chunks:
          type: integer
          format: int32
          description: "How many chunks, from 1 to 20000, if the query has them. A\
            \ setting with tune keeps at least half of the query to train on. Default:\
            \ 1000."
        chunkLength:
          type: integer
          format: int32
          description: "About how many letters a chunk has, from 100 to 10000. Default:\
            \ 1000."
        scoring:
          $ref: "#/components/schemas/ScoringSpec"
          description: "The scoring that all settings share, tuned ones too. Default:\
            \ HOXD70."
        minScore:
          type: integer
          format: int64
          description: "The lowest score that counts, from 1, in score units. Default:\
            \ that of an alignment's default E-value."
    ComparisonJob:
      type: object
      description: A job of the kind comparison.
      properties:
        id:
          type: string
          format: uuid
          description: The job's id.
        kind:
          type: string
          description: "evaluation, design, training, alignment or comparison."
        name:
          type:
          - string
          - "null"
          description: "Its label: the request's, unless it has been renamed."
        referenceName:
          type:
          - string
          - "null"
          description: "The label of its reference. Null if it has none, or that set\
            \ has been deleted."
        queryName:
          type:
          - string
          - "null"
          description: "The label of its query. Null if it has none, or that set has\
            \ been deleted."
        state:
          type: string
          description: "COMPLETE, FAILED and CANCELED are final."
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
        progress:
          $ref: "#/components/schemas/JobProgress"
          description: How far the job has come.
        createdAt:
          type: string
          format: date-time
          description: When the job was accepted.
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When a worker first took it.
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When it ended.
        version:
          type: string
          description: The version of the engine that ran it.
        request:
          $ref: "#/components/schemas/ComparisonRequest"
          description: The request with every default filled in. Posting it again
            repeats the run.
        result:
          anyOf:
          - $ref: "#/components/schemas/ComparisonResult"
          - type: "null"
          description: "The result, once COMPLETE. A design or a comparison has its\
            \ best so far while RUNNING, and if CANCELED."
        error:
          anyOf:
          - $ref: "#/components/schemas/JobError"
          - type: "null"
          description: Why the job is FAILED.
      required:
      - createdAt
      - id
      - kind
      - progress
      - request
      - state
      - version
    ComparisonRequest:
      type: object
      description: "Compares seeds and search settings on your own DNA. Give roc,\
        \ chunkTest or both; an empty object takes every default, and with neither\
        \ both are run."
      properties:
        name:
          type: string
          description: "A label of up to 200 characters. Default: none."
        threads:
          type: integer
          format: int32
          description: "Threads, from 1 to 1024. Only the times depend on it. Default:\
            \ one for each core."
        reference:
          type: string
          description: The id of the sequences to index.
        query:
          type: string
          description: The id of the sequences from which chunks are drawn.
        masking:
          type: string
          description: "As in an alignment. ROC curves leave all masked letters out.\
            \ Default: AUTO."
          enum:
          - NONE
          - SOFT
          - HARD
          - AUTO
        randomSeed:
          type: integer
          format: int64
          description: "Fixes the samples and the designs. Default: 1."
        roc:
          $ref: "#/components/schemas/RocSpec"
        chunkTest:
          $ref: "#/components/schemas/ChunkTestSpec"
      required:
      - query
      - reference
    ComparisonResult:
      type: object
      description: "What a comparison measured. While it runs, and if it is canceled,\
        \ the parts that are done."
      properties:
        roc:
          $ref: "#/components/schemas/RocResult"
        chunkTest:
          $ref: "#/components/schemas/ChunkTestResult"
    Decay:
      type: object
      description: The probability of a miss tends to beta * lambda^length.
      properties:
        lambda:
          type: number
          format: double
          description: The factor for each column. Lower is better for long similarities.
        beta:
          type: number
          format: double
          description: The constant factor.
      required:
      - beta
      - lambda
    DesignJob:
      type: object
      description: A job of the kind design.
      properties:
        id:
          type: string
          format: uuid
          description: The job's id.
        kind:
          type: string
          description: "evaluation, design, training, alignment or comparison."
        name:
          type:
          - string
          - "null"
          description: "Its label: the request's, unless it has been renamed."
        referenceName:
          type:
          - string
          - "null"
          description: "The label of its reference. Null if it has none, or that set\
            \ has been deleted."
        queryName:
          type:
          - string
          - "null"
          description: "The label of its query. Null if it has none, or that set has\
            \ been deleted."
        state:
          type: string
          description: "COMPLETE, FAILED and CANCELED are final."
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
        progress:
          $ref: "#/components/schemas/JobProgress"
          description: How far the job has come.
        createdAt:
          type: string
          format: date-time
          description: When the job was accepted.
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When a worker first took it.
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When it ended.
        version:
          type: string
          description: The version of the engine that ran it.
        request:
          $ref: "#/components/schemas/DesignRequest"
          description: The request with every default filled in. Posting it again
            repeats the run.
        result:
          anyOf:
          - $ref: "#/components/schemas/DesignResult"
          - type: "null"
          description: "The result, once COMPLETE. A design or a comparison has its\
            \ best so far while RUNNING, and if CANCELED."
        error:
          anyOf:
          - $ref: "#/components/schemas/JobError"
          - type: "null"
          description: Why the job is FAILED.
      required:
      - createdAt
      - id
      - kind
      - progress
      - request
      - state
      - version
    DesignRequest:
      type: object
      description: "Asks for the most sensitive seeds of a given number and weight,\
        \ or for lossless ones."
      properties:
        name:
          type: string
          description: A label of up to 200 characters.
        threads:
          type: integer
          format: int32
          description: "Threads, up to 1024. Default: one for each core."
        count:
          type: integer
          format: int32
          description: "How many seeds to design, from 1 (the default) to 64 less\
            \ the fixed ones."
        weight:
          type: number
          format: double
          description: "Each seed's 1s plus half its Ts, from 1 to 64. One more gives\
            \ a quarter of the chance hits. Only TRANSITION takes a half. Default:\
            \ 11, or with losslessMismatches, the greatest that can be found. For\
            \ proteins it is any number up to 16, by default 5: each seed hits by\
            \ chance no more often than so many 1s."
        weights:
          type: array
          description: "In place of weight: up to 32 weights, each of which gets its\
            \ own set and an equal share of the limit."
          items:
            type: number
            format: double
        losslessMismatches:
          type: integer
          format: int32
          description: "Asks for spaced seeds that find every gapless similarity of\
            \ the length with at most this many mismatches. From 0 to less than the\
            \ length, which may then be up to 1000. Default: not asked."
        minSpan:
          type: integer
          format: int32
          description: "The least span, in columns, up to maxSpan. Default: 1."
        maxSpan:
          type: integer
          format: int32
          description: "The greatest span, in columns, from the weight to 64 or the\
            \ length. Default: twice the weight, or three times for proteins, within\
            \ those limits, or with losslessMismatches, the most that they allow.\
            \ With reference it bounds the pattern that repeats, by default to 32."
        seedType:
          type: string
          description: "Default: SUBSET for proteins, TRANSITION if the model tells\
            \ transitions from transversions, or else SPACED."
          enum:
          - SPACED
          - TRANSITION
          - BLASTZ
          - SCORE
          - SUBSET
        symbols:
          type: string
          description: "For SUBSET: the symbols that the search may put at each position,\
            \ such as 1FM. It may always put 0. Default: all, those of subsetSymbols\
            \ too."
        subsetSymbols:
          type: array
          description: "For proteins: further symbols of subset patterns, each with\
            \ the groups within which residues match, as in \"H=AVILMC FWY\". Built\
            \ in: 1 for the same residue, 0 for any, and F, M and E for 15, 10 and\
            \ 8 groups."
          items:
            type: string
        transitionPositions:
          type: integer
          format: int32
          description: "For TRANSITION: the number of Ts in each seed. Default: the\
            \ search chooses."
        transitions:
          type: integer
          format: int32
          description: "For BLASTZ: how many 1s may be transitions, from 1 (the default)\
            \ to 2."
        matrix:
          type: string
          description: "For SCORE: the name of a scoring preset, or a trained model's\
            \ id. Default: HOXD70."
        threshold:
          type: integer
          format: int32
          description: "For SCORE: the least score of a hit, in place of falsePositiveRate."
        falsePositiveRate:
          type: number
          format: double
          description: "For SCORE: the threshold is the lowest at which the new seeds\
            \ hit no more than this share of the pairs of unrelated positions. Above\
            \ 0, up to 1. Default: the rate of as many BLASTZ seeds of the same weight.\
            \ For SUBSET, in place of weight: each new seed gets an equal share of\
            \ this rate."
        fixedSeeds:
          type: array
          description: "Seeds of any types to keep, to which the new ones are added.\
            \ Default: none."
          items:
            $ref: "#/components/schemas/SeedSpec"
        model:
          $ref: "#/components/schemas/ModelSpec"
          description: "The similarities to be found. Required, except with losslessMismatches,\
            \ where it serves only to evaluate the seeds and defaults to independent\
            \ columns with that share of mismatches."
        length:
          type: integer
          format: int32
          description: "The columns in a similarity, from the seeds' span to 10000.\
            \ Default: 64, unless lengths is given."
        lengths:
          type: array
          description: "A distribution of lengths, in place of length."
          items:
            $ref: "#/components/schemas/LengthWeight"
        reference:
          type: string
          description: "The id of a set of DNA. The seeds are then adaptive, as in\
            \ an alignment with that reference: each pattern repeats until it has\
            \ at most maxHits hits. Default: seeds of fixed length."
        maxHits:
          type: integer
          format: int32
          description: "With reference: the most hits that a seed may have by chance,\
            \ up to 100000. Default: that of an alignment, or 8 for a sparse seed."
        masking:
          type: string
          description: "With reference: what starts no seed, as in an alignment. Similarities\
            \ lie in the rest. Default: AUTO."
          enum:
          - NONE
          - SOFT
          - HARD
          - AUTO
        hitsPerPosition:
          type: number
          format: double
          description: "With reference, in place of maxHits: the hits that all the\
            \ seeds may have for each position of a query. The result gives the maxHits\
            \ that keeps to it."
        sparseSpacing:
          type: integer
          format: int32
          description: "With reference: asks for the words at which a sparse seed\
            \ begins, at one position in about so many. A power of two up to 256.\
            \ Then count is the number of words, a power of two, and weight is the\
            \ seed's length, by default 16."
        stride:
          type: integer
          format: int32
          description: "For sparse seeds: hits start only at every stride-th position,\
            \ from 1 (the default) to 64."
        minHits:
          type: integer
          format: int32
          description: "The hits that one gapless run must have, from 1 (the default)\
            \ to 16. Hits that end in the same column count as one."
        overlappingHits:
          type: boolean
          description: "Whether those hits may share columns. Default: true."
        minCoverage:
          type: integer
          format: int32
          description: "In place of minHits: the columns of one gapless run that must\
            \ lie under a 1 of some hit, from 1 to the length. Default: not asked."
        strategy:
          type: string
          description: "LOCAL anneals. EXHAUSTIVE tries every set, for as long as\
            \ the limit allows. AUTO (the default) is exhaustive where that should\
            \ fit the limit."
          enum:
          - AUTO
          - LOCAL
          - EXHAUSTIVE
        timeLimitSeconds:
          type: number
          format: double
          description: "Bounds the search, and the evaluation follows it. In seconds,\
            \ from 0.01 to 86400. Default: 10, unless steps is given."
        steps:
          type: integer
          format: int64
          description: "Bounds the search by its work, in place of a time limit, so\
            \ that the result is the same with any threads. A step takes a core about\
            \ a millisecond. From 1 to 1000000000."
        randomSeed:
          type: integer
          format: int64
          description: "Starts the random numbers. Default: 1."
        maxStates:
          type: integer
          format: int32
          description: "The most automaton states for an exact value, up to the configured\
            \ limit. Default: 2000000."
        details:
          type: boolean
          description: "Whether to add the curves, each seed's contribution and the\
            \ asymptotics. Default: true."
      required:
      - model
    DesignResult:
      type: object
      description: "The best seeds found, the fixed ones first, with the fields of\
        \ their evaluation. While the search runs, and after a cancel, it has the\
        \ best so far without details."
      properties:
        seeds:
          type: array
          description: "The seeds, as patterns of 1, T and 0, or for proteins as an\
            \ alignment's subsetSeeds."
          items:
            $ref: "#/components/schemas/SeedSpec"
        subsetSymbols:
          type: array
          description: "For proteins: the symbols of the seeds, as an alignment's\
            \ subsetSymbols."
          items:
            type: string
        sensitivity:
          type: number
          format: double
          description: The probability that a similarity from the model is found.
        method:
          type: string
          description: "How the sensitivity was found: EXACT or MONTE_CARLO."
          enum:
          - AUTO
          - EXACT
          - MONTE_CARLO
        standardError:
          type: number
          format: double
          description: "With MONTE_CARLO: the standard error of the sensitivity."
        automatonStates:
          type: integer
          format: int32
          description: "With EXACT: the states of the automaton."
        falsePositiveRate:
          type: number
          format: double
          description: "The probability that some seed hits at a given pair of positions\
            \ in unrelated sequences, under the model's background. With reference:\
            \ the hits for each such pair."
        asymptotics:
          $ref: "#/components/schemas/Decay"
          description: "With details, EXACT and one hit: how misses decay with length."
        lengthCurve:
          type: array
          description: "With details: sensitivity against length."
          items:
            $ref: "#/components/schemas/LengthPoint"
        identityCurve:
          type: array
          description: "With details: sensitivity against identity, with the odds\
            \ of a match scaled to reach it."
          items:
            $ref: "#/components/schemas/IdentityPoint"
        contributions:
          type: array
          description: "With details: each seed's part, in the order of the seeds."
          items:
            $ref: "#/components/schemas/SeedContribution"
        lossless:
          $ref: "#/components/schemas/LosslessAnswer"
          description: The answer to losslessMismatches.
        inReference:
          $ref: "#/components/schemas/SeedsInReference"
          description: "With reference: the seeds' hits and lengths there."
        warnings:
          type: array
          description: "What was assumed or left out, and why."
          items:
            type: string
        provenOptimal:
          type: boolean
          description: "Whether every possible set was evaluated, so that none is\
            \ better. With losslessMismatches: whether it is proven that no heavier\
            \ set is lossless."
        history:
          type: array
          description: The best sensitivity over the course of the search. The last
            entry is its end.
          items:
            $ref: "#/components/schemas/Milestone"
        weight:
          type: integer
          format: int32
          description: "With losslessMismatches: the weight of each seed."
        front:
          type: array
          description: "With weights: the best set at each, in their order. The other\
            \ fields are those of the first."
          items:
            $ref: "#/components/schemas/FrontPoint"
      required:
      - falsePositiveRate
      - history
      - method
      - provenOptimal
      - seeds
      - sensitivity
      - warnings
    DotPlot:
      type: object
      description: "Where alignments lie, without their letters: some 50 bytes each."
      properties:
        references:
          type: array
          description: "The reference's records that these alignments are on, in the\
            \ file's order."
          items:
            $ref: "#/components/schemas/DotPlotAxis"
        queries:
          type: array
          description: "The query's records that they are on, in the file's order."
          items:
            $ref: "#/components/schemas/DotPlotAxis"
        truncated:
          type: boolean
          description: Whether weaker alignments were left out to keep within the
            limit.
        segments:
          type: array
          description: "The alignments, best first, each as [number, index in references,\
            \ referenceStart, referenceEnd, index in queries, queryStart, queryEnd,\
            \ strand (1 or -1), score]."
          items:
            type: array
            items:
              type: integer
              format: int64
        matches:
          type: array
          description: "With details: the matches of each of the segments."
          items:
            type: integer
            format: int32
        columns:
          type: array
          description: "With details: the columns of each of the segments, gaps included."
          items:
            type: integer
            format: int64
      required:
      - queries
      - references
      - segments
      - truncated
    DotPlotAxis:
      type: object
      description: A record along an axis of a dot plot.
      properties:
        name:
          type: string
          description: The record's name.
        length:
          type: integer
          format: int32
          description: "Its length, in letters."
      required:
      - length
      - name
    Effort:
      type: object
      description: "An effort level: the seeds, rareness and threshold that it sets."
      properties:
        level:
          type: integer
          format: int32
          description: From 1 to 9.
        seeds:
          type: array
          description: The adaptive DNA seeds.
          items:
            $ref: "#/components/schemas/SeedSpec"
        maxHits:
          type: integer
          format: int32
          description: maxHits for DNA.
        thresholdOffset:
          type: number
          format: double
          description: "The gapless threshold for DNA is the log of the reference's\
            \ length plus this, in nats."
        proteinSeeds:
          type: array
          description: "The subset seeds for proteins, where they are adaptive."
          items:
            type: string
        proteinMaxHits:
          type: integer
          format: int32
          description: maxHits for those seeds.
        fixedProteinSeeds:
          type: array
          description: The subset seeds for proteins and translated DNA otherwise.
            A small search takes a prefix of each.
          items:
            type: string
        proteinChanceHits:
          type: number
          format: double
          description: How many chance hits each of those should have for each letter
            that the search reads.
        proteinThresholdOffset:
          type: number
          format: double
          description: "Their gapless threshold is the log of the pairs of residues\
            \ for each letter read, plus this, in nats."
        source:
          type: string
          description: Where the seeds come from.
      required:
      - fixedProteinSeeds
      - level
      - maxHits
      - proteinChanceHits
      - proteinMaxHits
      - proteinSeeds
      - proteinThresholdOffset
      - seeds
      - source
      - thresholdOffset
    EvaluationJob:
      type: object
      description: A job of the kind evaluation.
      properties:
        id:
          type: string
          format: uuid
          description: The job's id.
        kind:
          type: string
          description: "evaluation, design, training, alignment or comparison."
        name:
          type:
          - string
          - "null"
          description: "Its label: the request's, unless it has been renamed."
        referenceName:
          type:
          - string
          - "null"
          description: "The label of its reference. Null if it has none, or that set\
            \ has been deleted."
        queryName:
          type:
          - string
          - "null"
          description: "The label of its query. Null if it has none, or that set has\
            \ been deleted."
        state:
          type: string
          description: "COMPLETE, FAILED and CANCELED are final."
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
        progress:
          $ref: "#/components/schemas/JobProgress"
          description: How far the job has come.
        createdAt:
          type: string
          format: date-time
          description: When the job was accepted.
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When a worker first took it.
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When it ended.
        version:
          type: string
          description: The version of the engine that ran it.
        request:
          $ref: "#/components/schemas/EvaluationRequest"
          description: The request with every default filled in. Posting it again
            repeats the run.
        result:
          anyOf:
          - $ref: "#/components/schemas/EvaluationResult"
          - type: "null"
          description: "The result, once COMPLETE. A design or a comparison has its\
            \ best so far while RUNNING, and if CANCELED."
        error:
          anyOf:
          - $ref: "#/components/schemas/JobError"
          - type: "null"
          description: Why the job is FAILED.
      required:
      - createdAt
      - id
      - kind
      - progress
      - request
      - state
      - version
    EvaluationRequest:
      type: object
      description: "Asks how likely seeds are to find a similarity, and how often\
        \ they hit by chance."
      properties:
        name:
          type: string
          description: A label of up to 200 characters.
        threads:
          type: integer
          format: int32
          description: "Threads for sampling, up to 1024. Default: one for each core."
        seeds:
          type: array
          description: "From 1 to 64 seeds, of any types. Any of them may hit."
          items:
            $ref: "#/components/schemas/SeedSpec"
        subsetSymbols:
          type: array
          description: "For proteins: further symbols of subset patterns, each with\
            \ the groups within which residues match, as in \"H=AVILMC FWY\". Built\
            \ in: 1 for the same residue, 0 for any, and F, M and E for 15, 10 and\
            \ 8 groups."
          items:
            type: string
        model:
          $ref: "#/components/schemas/ModelSpec"
          description: The similarities to be found.
        length:
          type: integer
          format: int32
          description: "The columns in a similarity, from the seeds' span to 10000.\
            \ Default: 64, unless lengths is given."
        lengths:
          type: array
          description: "A distribution of lengths, in place of length."
          items:
            $ref: "#/components/schemas/LengthWeight"
        reference:
          type: string
          description: "The id of a set of DNA. The seeds are then adaptive, as in\
            \ an alignment with that reference: each pattern repeats until it has\
            \ at most maxHits hits. Default: seeds of fixed length."
        maxHits:
          type: integer
          format: int32
          description: "With reference: the most hits that a seed may have by chance,\
            \ up to 100000. Default: that of an alignment, or 8 for a sparse seed."
        masking:
          type: string
          description: "With reference: what starts no seed, as in an alignment. Similarities\
            \ lie in the rest. Default: AUTO."
          enum:
          - NONE
          - SOFT
          - HARD
          - AUTO
        sparseWords:
          type: array
          description: "With reference: makes the one seed, a run of 1s, a sparse\
            \ seed of that fixed length, as in a mapping. It begins only at these\
            \ equally long words of purines (R) and pyrimidines (Y), such as RRY."
          items:
            type: string
        stride:
          type: integer
          format: int32
          description: "For sparse seeds: hits start only at every stride-th position,\
            \ from 1 (the default) to 64."
        minHits:
          type: integer
          format: int32
          description: "The hits that one gapless run must have, from 1 (the default)\
            \ to 16. Hits that end in the same column count as one."
        overlappingHits:
          type: boolean
          description: "Whether those hits may share columns. Default: true."
        minCoverage:
          type: integer
          format: int32
          description: "In place of minHits: the columns of one gapless run that must\
            \ lie under a 1 of some hit, from 1 to the length. Default: not asked."
        losslessMismatches:
          type: integer
          format: int32
          description: "Asks whether every gapless similarity of the fixed length\
            \ with at most this many mismatches is found. From 0 to the length. Default:\
            \ not asked."
        falsePositiveRate:
          type: number
          format: double
          description: "Gives the score seeds that have no threshold the lowest one\
            \ at which, together, they hit no more than this share of the pairs of\
            \ unrelated positions. Above 0, up to 1."
        method:
          type: string
          description: "AUTO (the default) is exact if the automaton fits maxStates,\
            \ and otherwise samples. EXACT fails if it does not fit."
          enum:
          - AUTO
          - EXACT
          - MONTE_CARLO
        maxStates:
          type: integer
          format: int32
          description: "The most automaton states for an exact value, up to the configured\
            \ limit. Default: 2000000."
        samples:
          type: integer
          format: int32
          description: "The similarities to sample, from 1000 to 1000000000. Default:\
            \ 1000000, and fewer in proportion beyond 200 columns."
        randomSeed:
          type: integer
          format: int64
          description: "Starts the random numbers. Default: 1."
        details:
          type: boolean
          description: "Whether to add the curves, each seed's contribution and the\
            \ asymptotics. Default: true."
      required:
      - model
      - seeds
    EvaluationResult:
      type: object
      description: "How well a seed set does. A value that has a standardError was\
        \ sampled, and any other is exact."
      properties:
        seeds:
          type: array
          description: "The seeds, as patterns of 1, T and 0, or for proteins as an\
            \ alignment's subsetSeeds."
          items:
            $ref: "#/components/schemas/SeedSpec"
        subsetSymbols:
          type: array
          description: "For proteins: the symbols of the seeds, as an alignment's\
            \ subsetSymbols."
          items:
            type: string
        sensitivity:
          type: number
          format: double
          description: The probability that a similarity from the model is found.
        method:
          type: string
          description: "How the sensitivity was found: EXACT or MONTE_CARLO."
          enum:
          - AUTO
          - EXACT
          - MONTE_CARLO
        standardError:
          type: number
          format: double
          description: "With MONTE_CARLO: the standard error of the sensitivity."
        automatonStates:
          type: integer
          format: int32
          description: "With EXACT: the states of the automaton."
        falsePositiveRate:
          type: number
          format: double
          description: "The probability that some seed hits at a given pair of positions\
            \ in unrelated sequences, under the model's background. With reference:\
            \ the hits for each such pair."
        asymptotics:
          $ref: "#/components/schemas/Decay"
          description: "With details, EXACT and one hit: how misses decay with length."
        lengthCurve:
          type: array
          description: "With details: sensitivity against length."
          items:
            $ref: "#/components/schemas/LengthPoint"
        identityCurve:
          type: array
          description: "With details: sensitivity against identity, with the odds\
            \ of a match scaled to reach it."
          items:
            $ref: "#/components/schemas/IdentityPoint"
        contributions:
          type: array
          description: "With details: each seed's part, in the order of the seeds."
          items:
            $ref: "#/components/schemas/SeedContribution"
        lossless:
          $ref: "#/components/schemas/LosslessAnswer"
          description: The answer to losslessMismatches.
        inReference:
          $ref: "#/components/schemas/SeedsInReference"
          description: "With reference: the seeds' hits and lengths there."
        warnings:
          type: array
          description: "What was assumed or left out, and why."
          items:
            type: string
      required:
      - falsePositiveRate
      - method
      - seeds
      - sensitivity
      - warnings
    FrontPoint:
      type: object
      description: The best set found at one weight.
      properties:
        weight:
          type: number
          format: double
          description: The weight of each new seed.
        seeds:
          type: array
          description: "The seeds, the fixed ones first."
          items:
            $ref: "#/components/schemas/SeedSpec"
        sensitivity:
          type: number
          format: double
          description: The probability that a similarity is found.
        standardError:
          type: number
          format: double
          description: Present if the sensitivity was sampled.
        falsePositiveRate:
          type: number
          format: double
          description: The probability that some seed hits at a given pair of unrelated
            positions.
        provenOptimal:
          type: boolean
          description: Whether every possible set of this weight was evaluated.
        warnings:
          type: array
          description: "What was assumed or left out, and why."
          items:
            type: string
      required:
      - falsePositiveRate
      - provenOptimal
      - seeds
      - sensitivity
      - warnings
      - weight
    Hit:
      type: object
      description: "One alignment. Coordinates are zero-based, half-open and on the\
        \ forward strand of both records. Where DNA is aligned with a protein, those\
        \ on the DNA are in bases."
      properties:
        number:
          type: integer
          format: int64
          description: "Its place in the job's output, from 0."
        reference:
          type: string
          description: The name of the reference's record.
        referenceStart:
          type: integer
          format: int32
          description: Its first letter there.
        referenceEnd:
          type: integer
          format: int32
          description: The letter after its last there.
        query:
          type: string
          description: The name of the query's record.
        queryStart:
          type: integer
          format: int32
          description: "Its first letter there, on the forward strand."
        queryEnd:
          type: integer
          format: int32
          description: "The letter after its last there, on the forward strand."
        strand:
          type: string
          description: "+, or - if the query's reverse complement is aligned. Where\
            \ DNA is aligned with a protein, it is the strand of the DNA."
        score:
          type: integer
          format: int64
          description: "Its score, in the units of the job's scoring."
        bitScore:
          type: number
          format: double
          description: Its score in bits.
        evalue:
          type: number
          format: double
          description: How many alignments as good are expected by chance in the whole
            search. Soft-masked letters do not count.
        identity:
          type: number
          format: double
          description: "Matches as a share of all columns, gaps included, from 0 to\
            \ 1."
        matches:
          type: integer
          format: int32
          description: "The columns that hold the same residue twice. In the placement\
            \ of a whole short record, an ambiguity code also matches what it stands\
            \ for."
        columns:
          type: integer
          format: int64
          description: "Its columns, gaps included."
        cigar:
          type: string
          description: "Runs of M (two letters), I (query only) and D (reference only),\
            \ along the reference. Where DNA is aligned with a protein, they count\
            \ residues along the protein, and \\ skips a base and / reads one twice."
        mismap:
          type: number
          format: double
          description: The probability that it is in the wrong place. Absent if the
            job's mapping is ALL.
        chain:
          type: integer
          format: int32
          description: "The number of its chain, from 1. Absent if the job's mapping\
            \ is ALL."
        referenceDescription:
          type: string
          description: "The rest of the header of the reference's record, which may\
            \ be empty."
        referenceLength:
          type: integer
          format: int32
          description: How many letters the reference's record has.
        queryLength:
          type: integer
          format: int32
          description: How many letters the query's record has.
        queryCover:
          type: number
          format: double
          description: "The share of the query's record that lies from queryStart\
            \ to queryEnd, from 0 to 1."
      required:
      - bitScore
      - cigar
      - columns
      - evalue
      - identity
      - matches
      - number
      - query
      - queryCover
      - queryEnd
      - queryLength
      - queryStart
      - reference
      - referenceDescription
      - referenceEnd
      - referenceLength
      - referenceStart
      - score
      - strand
    HitChain:
      type: object
      description: What those alignments of one chain that pass the filters add up
        to. Coordinates are as in a hit.
      properties:
        number:
          type: integer
          format: int32
          description: "Its number, which its hits have as their chain."
        reference:
          type: string
          description: The name of the reference's record.
        referenceStart:
          type: integer
          format: int32
          description: Its first letter there.
        referenceEnd:
          type: integer
          format: int32
          description: The letter after its last there.
        query:
          type: string
          description: The name of the query's record.
        queryStart:
          type: integer
          format: int32
          description: "Its first letter there, on the forward strand."
        queryEnd:
          type: integer
          format: int32
          description: "The letter after its last there, on the forward strand."
        strand:
          type: string
          description: "+, or - if the query's reverse complement is aligned."
        alignmentCount:
          type: integer
          format: int64
          description: How many alignments it has.
        score:
          type: integer
          format: int64
          description: The sum of their scores. The gaps between them cost nothing.
        columns:
          type: integer
          format: int64
          description: "The sum of their columns, gaps included."
        identity:
          type: number
          format: double
          description: "Their matches as a share of those columns, from 0 to 1."
      required:
      - alignmentCount
      - columns
      - identity
      - number
      - query
      - queryEnd
      - queryStart
      - reference
      - referenceEnd
      - referenceStart
      - score
      - strand
    HitLetters:
      type: object
      description: "A stretch of one alignment's columns, as rows of equal length.\
        \ Where DNA is aligned with a protein, the rows follow the protein, and the\
        \ row of the DNA holds the residues that it codes for: * is a stop, \\ a frameshift\
        \ that skips a base, and / one that reads a base twice. Its coordinates are\
        \ in bases, and on the minus strand it runs from their end down to their start."
      properties:
        start:
          type: integer
          format: int64
          description: "The first column given, counted from 0."
        end:
          type: integer
          format: int64
          description: The column after the last given.
        columns:
          type: integer
          format: int64
          description: The columns of the whole alignment.
        referenceStart:
          type: integer
          format: int32
          description: The first reference letter in the stretch.
        referenceEnd:
          type: integer
          format: int32
          description: The reference letter after the stretch.
        queryStart:
          type: integer
          format: int32
          description: "Where the stretch's query letters begin, on the forward strand."
        queryEnd:
          type: integer
          format: int32
          description: Where they end. On the minus strand the row runs from here
            down to queryStart.
        referenceRow:
          type: string
          description: "The reference's letters in the file's case, with - for a gap."
        queryRow:
          type: string
          description: "The query's letters, reverse-complemented on the minus strand."
        matchRow:
          type: string
          description: "A | for each column that counts among the hit's matches, and\
            \ a space for any other."
        translated:
          type: string
          description: Which row is translated DNA. Absent unless DNA is aligned with
            a protein.
          enum:
          - REFERENCE
          - QUERY
        codonRow:
          type: string
          description: "The bases of the translated row, as three characters for each\
            \ column: its codon, --- for a gap, or for a frameshift the base concerned,\
            \ \\ or / and a space. Absent if no row is translated."
      required:
      - columns
      - end
      - matchRow
      - queryEnd
      - queryRow
      - queryStart
      - referenceEnd
      - referenceRow
      - referenceStart
      - start
    HmmSpec:
      type: object
      description: A hidden Markov model of up to 64 states. A state emits a column
        and then moves on.
      properties:
        initial:
          type: array
          description: "The probability of starting in each state. Default: the stationary\
            \ distribution."
          items:
            type: number
            format: double
        transitions:
          type: array
          description: "For each state, the probability of moving to each state."
          items:
            type: array
            items:
              type: number
              format: double
        emissions:
          type: array
          description: "For each state, 2 probabilities (match, mismatch), 3 (match,\
            \ transition, transversion) or 16 (AA, AC, AG, AT, CA ... TT, the reference's\
            \ base first), which sum to 1."
          items:
            type: array
            items:
              type: number
              format: double
      required:
      - emissions
      - transitions
    IdentityPoint:
      type: object
      description: The sensitivity at one identity.
      properties:
        identity:
          type: number
          format: double
          description: The share of the columns that match.
        sensitivity:
          type: number
          format: double
          description: The probability that a similarity is found.
        standardError:
          type: number
          format: double
          description: Present if the sensitivity was sampled.
      required:
      - identity
      - sensitivity
    Job:
      type: object
      description: A job of any kind.
      properties:
        id:
          type: string
          format: uuid
          description: The job's id.
        kind:
          type: string
          description: "evaluation, design, training, alignment or comparison."
        name:
          type:
          - string
          - "null"
          description: "Its label: the request's, unless it has been renamed."
        referenceName:
          type:
          - string
          - "null"
          description: "The label of its reference. Null if it has none, or that set\
            \ has been deleted."
        queryName:
          type:
          - string
          - "null"
          description: "The label of its query. Null if it has none, or that set has\
            \ been deleted."
        state:
          type: string
          description: "COMPLETE, FAILED and CANCELED are final."
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
        progress:
          $ref: "#/components/schemas/JobProgress"
          description: How far the job has come.
        createdAt:
          type: string
          format: date-time
          description: When the job was accepted.
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When a worker first took it.
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When it ended.
        version:
          type: string
          description: The version of the engine that ran it.
        request:
          type: object
          description: The request with every default filled in. Posting it again
            repeats the run.
        result:
          type:
          - object
          - "null"
          description: "The result, once COMPLETE. A design or a comparison has its\
            \ best so far while RUNNING, and if CANCELED."
        error:
          anyOf:
          - $ref: "#/components/schemas/JobError"
          - type: "null"
          description: Why the job is FAILED.
      required:
      - createdAt
      - id
      - kind
      - progress
      - request
      - state
      - version
    JobError:
      type: object
      description: Why a job failed.
      properties:
        reason:
          type: string
          description: "INVALID_INPUT, LIMIT_EXCEEDED and TIME_LIMIT end a job at\
            \ once. The others end it when one of its steps has used up its attempts."
          enum:
          - INVALID_INPUT
          - LIMIT_EXCEEDED
          - TIME_LIMIT
          - OUT_OF_MEMORY
          - DISK_FULL
          - WORKER_LOST
          - INTERNAL
        detail:
          type: string
          description: "The cause and the remedy, in words."
      required:
      - detail
      - reason
    JobProgress:
      type: object
      description: How far a job has come.
      properties:
        phase:
          type: string
          description: "What it is doing, in a few words."
        fraction:
          type: number
          format: double
          description: "The share of the work that is done, from 0 to 1."
        secondsLeft:
          type: integer
          format: int64
          description: "About how many more seconds it will run, at its recent rate.\
            \ It is there only while the job is RUNNING and has come far enough to\
            \ tell."
      required:
      - fraction
      - phase
    LengthPoint:
      type: object
      description: The sensitivity at one length.
      properties:
        length:
          type: integer
          format: int32
          description: In columns.
        sensitivity:
          type: number
          format: double
          description: The probability that a similarity is found.
        standardError:
          type: number
          format: double
          description: Present if the sensitivity was sampled.
      required:
      - length
      - sensitivity
    LengthWeight:
      type: object
      description: One length of a distribution of lengths.
      properties:
        length:
          type: integer
          format: int32
          description: "In columns, from 1 to 10000."
        weight:
          type: number
          format: double
          description: "Its probability or its count, 0 or more. Weights are scaled\
            \ to sum to 1. Default: 1."
      required:
      - length
    Limits:
      type: object
      description: The limits that this service was started with.
      properties:
        uploadSize:
          type: integer
          format: int64
          description: "The bytes of an upload, as sent."
        decompressedSize:
          type: integer
          format: int64
          description: The bytes of an upload once decompressed.
        decoderMemory:
          type: integer
          format: int64
          description: The bytes of memory that decoding one upload may take.
        records:
          type: integer
          format: int32
          description: The records of one sequence file.
        lineLength:
          type: integer
          format: int32
          description: The bytes of a header or other line of text. Lines of letters
            have no limit.
        nameLength:
          type: integer
          format: int32
          description: The bytes of a record's name.
        jsonSize:
          type: integer
          format: int64
          description: The bytes of a JSON request.
        jsonDepth:
          type: integer
          format: int32
          description: The levels of nesting in a JSON request.
        automatonStates:
          type: integer
          format: int32
          description: The states of the automaton of an exact evaluation.
        queuedJobs:
          type: integer
          format: int32
          description: The jobs that may wait in the queue.
        runSeconds:
          type: integer
          format: int64
          description: The seconds that a job may run.
        attempts:
          type: integer
          format: int32
          description: How often a step of a job is tried before the job fails.
      required:
      - attempts
      - automatonStates
      - decoderMemory
      - decompressedSize
      - jsonDepth
      - jsonSize
      - lineLength
      - nameLength
      - queuedJobs
      - records
      - runSeconds
      - uploadSize
    LosslessAnswer:
      type: object
      description: Whether every gapless similarity with few mismatches is found.
      properties:
        mismatches:
          type: integer
          format: int32
          description: "The most mismatches, as asked."
        holds:
          type: boolean
          description: "True if none is missed, whatever the kind and place of its\
            \ mismatches."
        fewestMissed:
          type: integer
          format: int32
          description: "If not: the fewest mismatches in a similarity that is missed."
      required:
      - holds
      - mismatches
    MappingChoices:
      type: object
      description: "What a sample of the query showed, and what was chosen for the\
        \ mapping because of it."
      properties:
        sampleAlignedShare:
          type: number
          format: double
          description: "The share of the sample's letters that aligned, from 0 to\
            \ 1."
        sampleIdentity:
          type: number
          format: double
          description: Matches as a share of the sample's aligned pairs. It is 0 if
            nothing aligned.
        sampleGapRate:
          type: number
          format: double
          description: Gaps for each aligned pair of the sample.
        learnedScoring:
          $ref: "#/components/schemas/ScoringSpec"
          description: "The scores that were learned from the sample. Absent if the\
            \ request set the scoring, or any field in score units."
        sparseWord:
          type: string
          description: The word of purines (R) and pyrimidines (Y) at which the sparse
            seeds of the first pass begin. Absent if the genomes are too far apart
            for that pass.
        sparseLength:
          type: integer
          format: int32
          description: How many bases a sparse seed must match.
        denseTarget:
          type: string
          description: What the dense seeds of the second pass searched the query's
            unaligned stretches against.
          enum:
          - WHOLE_REFERENCE
          - UNALIGNED_REFERENCE
        effort:
          type: integer
          format: int32
          description: The effort level of the dense seeds.
        chainGaps:
          type: string
          description: Which table of gap costs joined the alignments into chains.
          enum:
          - DISTANT
          - CLOSE
      required:
      - chainGaps
      - denseTarget
      - effort
      - sampleAlignedShare
      - sampleGapRate
      - sampleIdentity
    MappingReport:
      type: object
      description: What a many-to-one or one-to-one mapping adds up to.
      properties:
        alignedReferenceLetters:
          type: integer
          format: int64
          description: Reference letters that are aligned to a query letter at least
            once.
        referenceShare:
          type: number
          format: double
          description: "Those as a share of all the reference's letters, N included,\
            \ from 0 to 1."
        queryShare:
          type: number
          format: double
          description: "alignedQueryLetters as a share of all the query's letters,\
            \ N included, from 0 to 1."
        identity:
          type: number
          format: double
          description: Matches as a share of the aligned pairs of definite bases.
            Gaps do not count.
        substitutions:
          type: integer
          format: int64
          description: Aligned pairs of different definite bases.
        indels:
          type: integer
          format: int64
          description: "Insertions and deletions within alignments, each counted once\
            \ whatever its length."
        chains:
          type: integer
          format: int64
          description: "How many chains there are, those of one alignment included."
        inversions:
          type: integer
          format: int64
          description: "Chains of 1000 bases or more that lie in place within a better\
            \ chain of their query record, but on the other strand."
        translocations:
          type: integer
          format: int64
          description: Chains of 1000 bases or more that lie elsewhere in the reference
            than their neighbours in the query record.
        duplications:
          type: integer
          format: int64
          description: Stretches of 1000 bases or more of the reference that a query
            record holds more than once. ONE_TO_ONE aligns only one copy.
        choices:
          $ref: "#/components/schemas/MappingChoices"
      required:
      - alignedReferenceLetters
      - chains
      - choices
      - duplications
      - identity
      - indels
      - inversions
      - queryShare
      - referenceShare
      - substitutions
      - translocations
    Milestone:
      type: object
      description: The best sensitivity at one point of a search.
      properties:
        steps:
          type: integer
          format: int64
          description: "The work done, in steps."
        seconds:
          type: number
          format: double
          description: "The time taken, in seconds. Left out under a limit of steps."
        sensitivity:
          type: number
          format: double
          description: "The search's own figure, which may be sampled."
        weight:
          type: integer
          format: int32
          description: "With losslessMismatches: the weight reached."
      required:
      - sensitivity
      - steps
    Model:
      type: object
      description: A stored model. It never changes.
      properties:
        id:
          type: string
          format: uuid
          description: "The id to give as model.id, and if it was trained as scoring.id."
        name:
          type: string
          description: A label.
        createdAt:
          type: string
          format: date-time
          description: When it was stored.
        model:
          $ref: "#/components/schemas/ModelSpec"
          description: "The model's own parameters, never a preset or an id."
        training:
          $ref: "#/components/schemas/TrainingReport"
          description: "For a trained model: its sources, evidence, rates and scores."
      required:
      - createdAt
      - id
      - model
    ModelPreset:
      type: object
      description: A built-in model of similarities.
      properties:
        name:
          type: string
          description: "The name to give as model.preset, in any case."
        description:
          type: string
          description: What was aligned.
        source:
          type: string
          description: Where the rates were published.
        model:
          $ref: "#/components/schemas/ModelSpec"
          description: The model.
      required:
      - description
      - model
      - name
      - source
    ModelRequest:
      type: object
      description: "A model to store. The fields of model may also stand beside name,\
        \ without their wrapper."
      properties:
        name:
          type: string
          description: "A label of up to 200 characters. Default: none."
        model:
          $ref: "#/components/schemas/ModelSpec"
          description: "The model, as any request takes it."
      required:
      - model
    ModelSpec:
      type: object
      description: "The similarities to be found. Give exactly one of match, markov,\
        \ codon, hmm, preset and id. indelRate and background go with any of them,\
        \ and override a preset's or a stored model's. For proteins, give a matrix\
        \ as preset or matrixText, and identity."
      properties:
        match:
          type: number
          format: double
          description: "The probability that a column is a match, from 0 to 1. Columns\
            \ are independent."
        transition:
          type: number
          format: double
          description: "With match: the probability of a transition. Default: a third\
            \ of the mismatches."
        transversion:
          type: number
          format: double
          description: "With match: the probability of a transversion. Default: what\
            \ is left."
        markov:
          type: array
          description: "A Markov chain of order k: a row for each context of k columns,\
            \ the oldest most significant, up to 4096 rows. A row has 2 probabilities\
            \ (match, mismatch), 3 (match, transition, transversion) or 16 (AA, AC,\
            \ AG, AT, CA ... TT, the reference's base first), which sum to 1."
          items:
            type: array
            items:
              type: number
              format: double
        codon:
          type: array
          description: "Three tables like markov, one for each position of a codon.\
            \ Any may come first."
          items:
            type: array
            items:
              type: array
              items:
                type: number
                format: double
        hmm:
          $ref: "#/components/schemas/HmmSpec"
          description: A hidden Markov model.
        preset:
          type: string
          description: "The name of a built-in model, such as human-mouse, or of a\
            \ protein matrix, such as BLOSUM62."
        id:
          type: string
          description: The id of a stored model.
        indelRate:
          type: number
          format: double
          description: "The probability of an indel between two columns, which no\
            \ hit can cross: 1 over the mean gapless run. From 0 (the default) to\
            \ 0.5."
        background:
          $ref: "#/components/schemas/BackgroundSpec"
          description: "Unrelated sequence, for false-positive rates. Default: uniform."
        matrixText:
          type: string
          description: "For proteins, in place of preset: the text of an NCBI or LAST\
            \ matrix file."
        identity:
          type: number
          format: double
          description: "For proteins: the share of the columns that hold identical\
            \ residues, from 0.05 to 0.99. Default: that of the matrix's target frequencies."
    OrderFit:
      type: object
      description: One order's fit.
      properties:
        order:
          type: integer
          format: int32
          description: The order.
        heldOutBits:
          type: number
          format: double
          description: Bits needed for each held-out column. Fewer is better.
      required:
      - heldOutBits
      - order
    PageAlignedQuery:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/AlignedQuery"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    PageAlignmentFile:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/AlignmentFile"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    PageHit:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/Hit"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    PageHitChain:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/HitChain"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    PageJob:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/Job"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    PageModel:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/Model"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    PageSequenceRecord:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/SequenceRecord"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    PageSequences:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/Sequences"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    PageUnalignedQuery:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries of this page.
          items:
            $ref: "#/components/schemas/UnalignedQuery"
        nextPageToken:
          type:
          - string
          - "null"
          description: "The pageToken of the next page, or null on the last one."
      required:
      - items
    Presets:
      type: object
      description: "Everything that is built in, each with its source."
      properties:
        models:
          type: array
          description: "Alignment models, for model.preset."
          items:
            $ref: "#/components/schemas/ModelPreset"
        seeds:
          type: array
          description: "Seed sets, whose names can stand in seeds."
          items:
            $ref: "#/components/schemas/SeedPreset"
        scoring:
          type: array
          description: "Scoring schemes, for scoring.preset."
          items:
            $ref: "#/components/schemas/ScoringPreset"
        efforts:
          type: array
          description: The effort levels of an alignment.
          items:
            $ref: "#/components/schemas/Effort"
      required:
      - efforts
      - models
      - scoring
      - seeds
    Problem:
      type: object
      description: Why a request was refused (RFC 9457).
      properties:
        type:
          type: string
          description: "Always about:blank: the status tells the kind of problem."
        title:
          type: string
          description: The name of the HTTP status.
        status:
          type: integer
          format: int32
          description: The HTTP status.
        detail:
          type: string
          description: "The field or line at fault, the cause and the remedy."
        instance:
          type: string
          description: The path that was asked for.
        field:
          type: string
          description: "The path of the field at fault, such as model.match, if there\
            \ is one."
      required:
      - detail
      - instance
      - status
      - title
      - type
    Renaming:
      type: object
      description: A new label.
      properties:
        name:
          type: string
          description: A label of 1 to 200 characters.
      required:
      - name
    RocCurve:
      type: object
      description: "Seeds of one type and set size, by rising weight."
      properties:
        name:
          type: string
          description: "A label, such as \"4 transition\"."
        seedType:
          type: string
          description: The type of seed. Absent for one of the request's seedSets.
          enum:
          - CONTIGUOUS
          - SPACED
          - TRANSITION
          - BLASTZ
          - SCORE
        count:
          type: integer
          format: int32
          description: The seeds in each set.
        points:
          type: array
          description: The points.
          items:
            $ref: "#/components/schemas/RocPoint"
      required:
      - count
      - name
      - points
    RocPoint:
      type: object
      description: One seed set.
      properties:
        weight:
          type: number
          format: double
          description: The mean weight of its seeds.
        seeds:
          type: array
          description: The seeds.
          items:
            $ref: "#/components/schemas/SeedSpec"
        predictedSensitivity:
          type: number
          format: double
          description: "The chance that they hit an HSP drawn from the model, with\
            \ the training HSPs' lengths."
        measuredSensitivity:
          type: number
          format: double
          description: The fraction of the held-out HSPs that they hit.
        standardError:
          type: number
          format: double
          description: The standard error of that fraction.
        predictedFalsePositiveRate:
          type: number
          format: double
          description: "The chance of a hit at a pair of unrelated positions, under\
            \ the Markov backgrounds."
        measuredFalsePositiveRate:
          type: number
          format: double
          description: "The same, by a direct count between samples of the two sets.\
            \ Absent if the seeds accept too many words to count."
        chanceHits:
          type: integer
          format: int64
          description: The hits that were counted. The rate's relative error is about
            1 over its square root.
      required:
      - chanceHits
      - measuredSensitivity
      - predictedFalsePositiveRate
      - predictedSensitivity
      - seeds
      - standardError
      - weight
    RocResult:
      type: object
      description: "Sensitivity against false-positive rate, as predicted and as measured."
      properties:
        trainingHsps:
          type: integer
          format: int32
          description: The HSPs that the model was fitted to.
        heldOutHsps:
          type: integer
          format: int32
          description: "The other HSPs, on which sensitivity was measured."
        meanLength:
          type: number
          format: double
          description: "The mean length of the training HSPs, in columns, with the\
            \ longest cut short."
        match:
          type: number
          format: double
          description: The fraction of their columns that match.
        transition:
          type: number
          format: double
          description: The fraction that are transitions.
        model:
          $ref: "#/components/schemas/ModelSpec"
          description: The model and backgrounds behind the designs and the predictions.
        curves:
          type: array
          description: The curves.
          items:
            $ref: "#/components/schemas/RocCurve"
      required:
      - curves
      - heldOutHsps
      - match
      - meanLength
      - model
      - trainingHsps
      - transition
    RocSpec:
      type: object
      description: "ROC curves: one for each seed type and set size, with a point\
        \ for each weight. The seeds are designed for a model of half the pair's seed-free\
        \ HSPs, and measured on the other half."
      properties:
        seedTypes:
          type: array
          description: "Any of CONTIGUOUS, SPACED, TRANSITION, BLASTZ and SCORE, or\
            \ none. Default: all five."
          items:
            type: string
            enum:
            - CONTIGUOUS
            - SPACED
            - TRANSITION
            - BLASTZ
            - SCORE
        weights:
          type: array
          description: "Whole weights, each from 7 to 16. Default: 10, 11, 12 and\
            \ 13."
          items:
            type: integer
            format: int32
        counts:
          type: array
          description: "Set sizes for SPACED and TRANSITION seeds, each from 1 to\
            \ 16. The other types come singly. Default: 1, 2 and 4."
          items:
            type: integer
            format: int32
        maxSpan:
          type: integer
          format: int32
          description: "The longest span of a designed seed, from the highest weight\
            \ plus 4 to 32. Default: 22."
        matrix:
          type: string
          description: "The matrix of SCORE seeds: a scoring preset or a trained model's\
            \ id. Their threshold gives the false-positive rate of a BLASTZ seed of\
            \ the same weight. Default: HOXD70."
        seedSets:
          type: array
          description: "Up to 20 seed sets of your own, each measured as a curve of\
            \ one point. Default: none."
          items:
            type: array
            items:
              $ref: "#/components/schemas/SeedSpec"
        sampleLetters:
          type: integer
          format: int32
          description: "How many letters of the query are searched for HSPs, from\
            \ 10000 to 32000000. Default: 4000000."
    RunLengths:
      type: object
      description: The gapless runs in a range of lengths.
      properties:
        from:
          type: integer
          format: int32
          description: "The least length, in columns."
        to:
          type: integer
          format: int32
          description: "The greatest length, in columns."
        fraction:
          type: number
          format: double
          description: The fraction of all runs.
      required:
      - fraction
      - from
      - to
    ScoringPreset:
      type: object
      description: A built-in scoring scheme.
      properties:
        name:
          type: string
          description: "The name, in any case."
        description:
          type: string
          description: What the scheme is for.
        source:
          type: string
          description: Where it was published.
        alphabet:
          type: string
          description: The sequences that it scores.
          enum:
          - DNA
          - PROTEIN
        letters:
          type: string
          description: The letters of the matrix's rows and columns.
        matrix:
          type: array
          description: The score of each pair of letters.
          items:
            type: array
            items:
              type: integer
              format: int32
        gapOpen:
          type: integer
          format: int32
          description: The cost of a gap's existence.
        gapExtend:
          type: integer
          format: int32
          description: The cost of each letter of a gap.
      required:
      - alphabet
      - description
      - gapExtend
      - gapOpen
      - letters
      - matrix
      - name
      - source
    ScoringSpec:
      type: object
      description: "How alignments are scored. Give at most one of preset, id, matrix\
        \ and matrixText; with none, the preset is HOXD70 for DNA and BLOSUM62 for\
        \ proteins. A gap of length k costs gapOpen + k * gapExtend."
      properties:
        preset:
          type: string
          description: "A built-in scheme: HOXD70, UNIT, SUN-BUHLER, AT-RICH or TRANSITION\
            \ for DNA; BLOSUM45, BLOSUM50, BLOSUM62, BLOSUM80, BLOSUM90, PAM30, PAM70\
            \ or PAM250 for proteins."
        id:
          type: string
          description: "The id of a trained model, whose matrix and gap costs are\
            \ used."
        level:
          type: string
          description: "With id: which of the model's matrices. Default: FULL."
          enum:
          - MATCH
          - TRANSITION
          - FULL
        matrix:
          type: array
          description: "Your own scores, each within 1000 of 0: a row for each letter\
            \ of the reference and a column for each of the query, in the order ACGT\
            \ or ACGTN for DNA, and ARNDCQEGHILKMFPSTWYV, with or without BZX*, for\
            \ proteins. A letter left out has the lowest score."
          items:
            type: array
            items:
              type: integer
              format: int32
        matrixText:
          type: string
          description: "Your own scores as the text of an NCBI, LAST or LASTZ matrix\
            \ file."
        gapOpen:
          type: integer
          format: int32
          description: "The cost of a gap's existence, from 0. Default: that of the\
            \ preset, the model or the matrix file; otherwise that of the default\
            \ preset, brought to the matrix's scale."
        gapExtend:
          type: integer
          format: int32
          description: "The cost of each letter of a gap, from 1, with a default like\
            \ gapOpen's. The two sum to at most 5000."
    SearchSetting:
      type: object
      description: "One way to search. Each field but name means what it does in an\
        \ alignment, with the same default and limits."
      properties:
        name:
          type: string
          description: "A label of up to 200 characters. Default: its effort and the\
            \ source of its seeds."
        effort:
          type: integer
          format: int32
          description: The effort level.
        tune:
          type: boolean
          description: "Whether to design the seeds for this pair, training on chunks\
            \ that the test does not use."
        seeds:
          type: array
          description: The seeds.
          items:
            $ref: "#/components/schemas/SeedSpec"
        seedsFrom:
          type: string
          description: "The id of a design, whose seeds are used."
        adaptive:
          type: boolean
          description: Whether seeds are adaptive or of fixed length.
        maxHits:
          type: integer
          format: int32
          description: The most hits that one seed may have in the reference.
        referenceStep:
          type: integer
          format: int32
          description: Index every so many positions of the reference.
        queryStep:
          type: integer
          format: int32
          description: Seed at every so many positions of the query.
        gaplessThreshold:
          type: integer
          format: int32
          description: "The gapless score that a hit needs to go on, in score units."
        gappedDrop:
          type: integer
          format: int32
          description: "How far a gapped extension may fall under its best score,\
            \ in score units."
    SeedContribution:
      type: object
      description: One seed's part in a set.
      properties:
        seed:
          $ref: "#/components/schemas/SeedSpec"
          description: The seed.
        weight:
          type: number
          format: double
          description: "Its 1s plus half its Ts, or for proteins the number of 1s\
            \ that hit as rarely by chance."
        span:
          type: integer
          format: int32
          description: "Its columns, without zeros at its ends."
        sensitivity:
          type: number
          format: double
          description: Its sensitivity on its own.
        standardError:
          type: number
          format: double
          description: Present if the sensitivity was sampled.
        marginal:
          type: number
          format: double
          description: The sensitivity that the set would lose without it.
      required:
      - marginal
      - seed
      - sensitivity
      - span
      - weight
    SeedInReference:
      type: object
      description: One seed in a reference.
      properties:
        hitsPerPosition:
          type: number
          format: double
          description: Its hits for each position of the query.
        density:
          type: number
          format: double
          description: The share of the reference's positions at which it begins and
            is not skipped.
        meanSpan:
          type: number
          format: double
          description: The mean number of columns to which it grows.
        meanWeight:
          type: number
          format: double
          description: The mean of its 1s plus half its Ts in those columns.
        spans:
          type: array
          description: "With details: how often it ends at each span."
          items:
            $ref: "#/components/schemas/SpanShare"
      required:
      - density
      - hitsPerPosition
      - meanSpan
      - meanWeight
    SeedObject:
      type: object
      description: "A BLASTZ seed (pattern, transitions) or a score seed (the others)."
      properties:
        pattern:
          type: string
          description: "1 or # for a match, T or @ for a match or transition, 0, -\
            \ or * for anything; or positions such as {0,1,4}. The span is at most\
            \ 64."
        transitions:
          type: integer
          format: int32
          description: "How many of the 1s may be transitions: 0 (the default) to\
            \ 2."
        matrix:
          type: string
          description: "A score seed's matrix: the name of a scoring preset, or a\
            \ trained model's id."
        threshold:
          type: integer
          format: int32
          description: "The least total score of the pairs at a score seed's 1s, in\
            \ the matrix's units."
      required:
      - pattern
    SeedPreset:
      type: object
      description: A published seed set. Its name can stand in any list of seeds.
      properties:
        name:
          type: string
          description: "The name, in any case."
        description:
          type: string
          description: What the set is for.
        source:
          type: string
          description: Where it was published.
        seeds:
          type: array
          description: The seeds.
          items:
            $ref: "#/components/schemas/SeedSpec"
      required:
      - description
      - name
      - seeds
      - source
    SeedSensitivity:
      type: object
      description: "The chance that the search's seeds hit a similarity, in its own\
        \ reference. A hit must still pass the quick tests and reach the cut-off,\
        \ so the chance of a reported alignment is lower."
      properties:
        points:
          type: array
          description: "By length, and then by identity. A length is left out if the\
            \ reference has few unmasked stretches so long."
          items:
            $ref: "#/components/schemas/SimilarityPoint"
        model:
          type: string
          description: "Which similarities and which seeds the points are for, in\
            \ plain words."
        standardError:
          type: number
          format: double
          description: The points are sampled. This is the greatest of their standard
            errors.
      required:
      - model
      - points
      - standardError
    SeedSpec:
      description: "A pattern, the name of a built-in seed set, or an object for a\
        \ BLASTZ or score seed. Under a protein model, a subset pattern such as FFM0F."
      oneOf:
      - type: string
      - $ref: "#/components/schemas/SeedObject"
    SeedsInReference:
      type: object
      description: How the seeds behave in a reference. Rates are for each unmasked
        position of one strand.
      properties:
        maxHits:
          type: integer
          format: int32
          description: "The limit that the figures are for, to be used in an alignment."
        hitsPerPosition:
          type: number
          format: double
          description: "The hits of all the seeds, for a query like the reference's\
            \ other strand."
        sparseWords:
          type: array
          description: "For a sparse seed: the words of purines (R) and pyrimidines\
            \ (Y) at which it begins."
          items:
            type: string
        seeds:
          type: array
          description: In the order of the seeds. Empty while a design runs.
          items:
            $ref: "#/components/schemas/SeedInReference"
      required:
      - hitsPerPosition
      - maxHits
      - seeds
    SequenceRecord:
      type: object
      description: One record of a set of sequences.
      properties:
        number:
          type: integer
          format: int32
          description: "Its place in the file, from 0."
        name:
          type: string
          description: The first word of its header.
        description:
          type: string
          description: "The rest of its header, which may be empty."
        length:
          type: integer
          format: int32
          description: How many letters it has.
        refget:
          type: string
          description: "Its GA4GH refget identifier, which depends on its letters\
            \ alone and not on their case."
      required:
      - description
      - length
      - name
      - number
      - refget
    Sequences:
      type: object
      description: The sequences of one uploaded file. Only their label can change.
      properties:
        id:
          type: string
          format: uuid
          description: The id to give as reference or query.
        name:
          type: string
          description: A label.
        alphabet:
          type: string
          description: What the letters stand for.
          enum:
          - DNA
          - PROTEIN
        sequenceCount:
          type: integer
          format: int32
          description: How many records there are.
        letterCount:
          type: integer
          format: int64
          description: How many letters they have together.
        maskedFraction:
          type: number
          format: double
          description: "The share of the letters that are in lowercase, from 0 to\
            \ 1."
        warnings:
          type: array
          description: "What was dropped, changed or guessed in reading the file."
          items:
            type: string
        format:
          type: string
          description: The format that the file was in.
          enum:
          - FASTA
          - FASTQ
          - TWO_BIT
          - GENBANK
          - EMBL
          - BARE
          - TABLE
        digest:
          type: string
          description: "SHA-256 of each record's letters, in their case, and a newline.\
            \ Names do not count."
        createdAt:
          type: string
          format: date-time
          description: When it was uploaded.
      required:
      - alphabet
      - createdAt
      - digest
      - format
      - id
      - letterCount
      - maskedFraction
      - name
      - sequenceCount
      - warnings
    SimilarityPoint:
      type: object
      description: The chance of a seed hit in one kind of similarity.
      properties:
        length:
          type: integer
          format: int32
          description: "In columns without a gap: bases, or amino acids."
        identity:
          type: number
          format: double
          description: The chance that a column is a match.
        sensitivity:
          type: number
          format: double
          description: "The chance of at least one hit, from 0 to 1."
      required:
      - identity
      - length
      - sensitivity
    SpanShare:
      type: object
      description: How often a seed ends at one span.
      properties:
        span:
          type: integer
          format: int32
          description: In columns.
        share:
          type: number
          format: double
          description: As a share of the positions at which the seed begins.
      required:
      - share
      - span
    Status:
      type: object
      description: The service now. The counts are over all processes that share its
        database.
      properties:
        version:
          type: string
          description: The version of the process that answers.
        queuedJobs:
          type: integer
          format: int64
          description: The jobs that wait to start.
        runningJobs:
          type: integer
          format: int64
          description: The jobs that have started and not ended.
        queueDepth:
          type: integer
          format: int64
          description: The steps that wait or run. A large alignment has many. Scale
            workers by this.
        workers:
          type: integer
          format: int64
          description: "The workers that are alive. With none, jobs wait."
        limits:
          $ref: "#/components/schemas/Limits"
          description: The limits in force.
      required:
      - limits
      - queueDepth
      - queuedJobs
      - runningJobs
      - version
      - workers
    TrainedGaps:
      type: object
      description: Gaps and the gapless runs between them.
      properties:
        indelRate:
          type: number
          format: double
          description: "The probability of a gap, in either sequence, after an aligned\
            \ pair."
        meanGapLength:
          type: number
          format: double
          description: "The mean length of a gap, in letters."
        meanRunLength:
          type: number
          format: double
          description: "The mean length of a gapless run, in columns."
        runLengths:
          type: array
          description: "The lengths of gapless runs, in bins that double in width."
          items:
            $ref: "#/components/schemas/RunLengths"
      required:
      - indelRate
      - meanGapLength
      - meanRunLength
      - runLengths
    TrainedMatrices:
      type: object
      description: "Log-odds scoring at three levels of detail, on the scale of HOXD70."
      properties:
        match:
          $ref: "#/components/schemas/TrainedScores"
          description: One score for matches and one for mismatches.
        transition:
          $ref: "#/components/schemas/TrainedScores"
          description: "One score each for matches, transitions and transversions."
        full:
          $ref: "#/components/schemas/TrainedScores"
          description: A score for each pair of bases.
      required:
      - full
      - match
      - transition
    TrainedScores:
      type: object
      description: A matrix and gap costs. A gap of length k costs gapOpen + k * gapExtend.
      properties:
        matrix:
          type: array
          description: "Rows A, C, G, T of the reference, and columns of the query."
          items:
            type: array
            items:
              type: integer
              format: int32
        gapOpen:
          type: integer
          format: int32
          description: The cost of a gap's existence.
        gapExtend:
          type: integer
          format: int32
          description: The cost of each letter of a gap.
      required:
      - gapExtend
      - gapOpen
      - matrix
    TrainingEvidence:
      type: object
      description: "What training saw, as plain counts before any correction for sampling."
      properties:
        similarities:
          type: integer
          format: int64
          description: "Similarities: alignments, HSPs or fixed-length windows."
        columns:
          type: integer
          format: int64
          description: "Their columns that hold two of A, C, G and T. Windows may\
            \ overlap."
        matches:
          type: integer
          format: int64
          description: Those columns that are matches.
        transitions:
          type: integer
          format: int64
          description: Those that are transitions.
        transversions:
          type: integer
          format: int64
          description: Those that are transversions.
        gaps:
          type: integer
          format: int64
          description: The gaps that the gap costs rest on.
        sampledLetters:
          type: integer
          format: int64
          description: Letters of one input that were searched against the whole of
            the other. Absent if the alignments were given.
        widenings:
          type: integer
          format: int32
          description: How many times the sample was widened for want of evidence.
        columnsByIdentity:
          type: array
          description: "Columns by the identity of their similarity, in 20 bins: 0\
            \ to 5%, 5 to 10% and so on."
          items:
            type: integer
            format: int64
      required:
      - columns
      - columnsByIdentity
      - gaps
      - matches
      - similarities
      - transitions
      - transversions
      - widenings
    TrainingJob:
      type: object
      description: A job of the kind training.
      properties:
        id:
          type: string
          format: uuid
          description: The job's id.
        kind:
          type: string
          description: "evaluation, design, training, alignment or comparison."
        name:
          type:
          - string
          - "null"
          description: "Its label: the request's, unless it has been renamed."
        referenceName:
          type:
          - string
          - "null"
          description: "The label of its reference. Null if it has none, or that set\
            \ has been deleted."
        queryName:
          type:
          - string
          - "null"
          description: "The label of its query. Null if it has none, or that set has\
            \ been deleted."
        state:
          type: string
          description: "COMPLETE, FAILED and CANCELED are final."
          enum:
          - QUEUED
          - RUNNING
          - COMPLETE
          - FAILED
          - CANCELED
        progress:
          $ref: "#/components/schemas/JobProgress"
          description: How far the job has come.
        createdAt:
          type: string
          format: date-time
          description: When the job was accepted.
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When a worker first took it.
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When it ended.
        version:
          type: string
          description: The version of the engine that ran it.
        request:
          $ref: "#/components/schemas/TrainingRequest"
          description: The request with every default filled in. Posting it again
            repeats the run.
        result:
          anyOf:
          - $ref: "#/components/schemas/TrainingResult"
          - type: "null"
          description: "The result, once COMPLETE. A design or a comparison has its\
            \ best so far while RUNNING, and if CANCELED."
        error:
          anyOf:
          - $ref: "#/components/schemas/JobError"
          - type: "null"
          description: Why the job is FAILED.
      required:
      - createdAt
      - id
      - kind
      - progress
      - request
      - state
      - version
    TrainingReport:
      type: object
      description: "Where a trained model came from, how much evidence it rests on,\
        \ and all that was fitted."
      properties:
        source:
          $ref: "#/components/schemas/TrainingSource"
          description: What the model was learned from.
        evidence:
          $ref: "#/components/schemas/TrainingEvidence"
          description: How much evidence there was.
        match:
          type: number
          format: double
          description: The fraction of aligned pairs of bases that match.
        transition:
          type: number
          format: double
          description: "The fraction that are transitions: A with G, or C with T."
        transversion:
          type: number
          format: double
          description: The fraction that are transversions.
        pairFrequencies:
          type: array
          description: "The fraction of each pair of bases: rows A, C, G, T of the\
            \ reference, and columns of the query."
          items:
            type: array
            items:
              type: number
              format: double
        order:
          type: integer
          format: int32
          description: "The model's order: how many columns before it each column\
            \ depends on."
        orders:
          type: array
          description: How well each order that was tried predicts similarities that
            it was not fitted to.
          items:
            $ref: "#/components/schemas/OrderFit"
        gaps:
          $ref: "#/components/schemas/TrainedGaps"
          description: Gaps and the gapless runs between them.
        matrices:
          $ref: "#/components/schemas/TrainedMatrices"
          description: Scoring schemes for these similarities.
        warnings:
          type: array
          description: "What to bear in mind, such as thin evidence."
          items:
            type: string
      required:
      - evidence
      - gaps
      - match
      - matrices
      - order
      - orders
      - pairFrequencies
      - source
      - transition
      - transversion
      - warnings
    TrainingRequest:
      type: object
      description: "Learns a model and scores from DNA. Give reference and query,\
        \ or alignmentFile, or alignment."
      properties:
        name:
          type: string
          description: "A label for the job and the model, of up to 200 characters."
        reference:
          type: string
          description: The id of one unaligned sequence set.
        query:
          type: string
          description: The id of the other.
        method:
          type: string
          description: "With reference and query: how similarities are found. PROJECTIONS\
            \ (the default) samples with random projections and describes the pair's\
            \ divergence. HSPS finds every strong gapless segment along chains of\
            \ alignments, and describes those."
          enum:
          - PROJECTIONS
          - HSPS
        maskRepeats:
          type: boolean
          description: "With reference and query: whether lowercase letters and simple\
            \ repeats are left out, as masking AUTO finds them. Default: true."
        sampleLetters:
          type: integer
          format: int32
          description: "With reference and query: how many letters of one set are\
            \ searched against the whole of the other at first. From 10000 to 4000000;\
            \ default 1000000. The sample widens by itself if it gives little evidence."
        alignmentFile:
          type: string
          description: The id of an uploaded MAF or AXT file.
        referenceSpecies:
          type: string
          description: "With alignmentFile: the species in the reference's place,\
            \ as it stands before the first dot of a MAF row's name, such as hg38.\
            \ Leave both species out for a file of pairwise alignments."
        querySpecies:
          type: string
          description: "With alignmentFile: the species in the query's place, such\
            \ as mm10."
        alignment:
          type: string
          description: The id of a finished alignment job.
        minIdentity:
          type: number
          format: double
          description: "Learn only from gapless windows with at least this fraction\
            \ of matches, from 0.5 (the default with maxIdentity) to 1. With neither,\
            \ whole similarities count."
        maxIdentity:
          type: number
          format: double
          description: "Learn only from gapless windows with at most this fraction\
            \ of matches, from 0.5 to 1 (the default with minIdentity)."
        length:
          type: integer
          format: int32
          description: The length in columns of the windows that are projected or
            picked by identity. From 32 to 64 (the default).
        modelType:
          type: string
          description: "MARKOV (the default) fits one chain, and CODON one for each\
            \ position of a codon."
          enum:
          - MARKOV
          - CODON
        alphabet:
          type: string
          description: "What the model tells apart: MATCH (from mismatch), TRANSITION\
            \ (the default: match, transition and transversion) or BASE_PAIR (all\
            \ 16 pairs)."
          enum:
          - MATCH
          - TRANSITION
          - BASE_PAIR
        order:
          type: integer
          format: int32
          description: "How many columns before it each column depends on: from 0\
            \ to as many as give 4096 contexts (12 for MATCH, 7 for TRANSITION, 3\
            \ for BASE_PAIR). Default: the order, up to 5, that best predicts held-out\
            \ similarities."
        backgroundOrder:
          type: integer
          format: int32
          description: "The order of each genome's Markov background, from 0 to 6.\
            \ Default: 2."
        randomSeed:
          type: integer
          format: int64
          description: "Fixes the sampling: the same seed gives the same model at\
            \ any thread count. Default: 1."
        threads:
          type: integer
          format: int32
          description: "Threads, from 1 to 1024. Default: one for each core."
    TrainingResult:
      type: object
      description: "A trained model, in brief and in full."
      properties:
        modelId:
          type: string
          description: "The stored model's id, for use as a design's model or an alignment's\
            \ scoring."
        match:
          type: number
          format: double
          description: The fraction of aligned pairs of bases that match.
        transition:
          type: number
          format: double
          description: The fraction that are transitions.
        transversion:
          type: number
          format: double
          description: The fraction that are transversions.
        report:
          $ref: "#/components/schemas/TrainingReport"
          description: "The sources, the evidence and all that was fitted, as stored\
            \ with the model."
      required:
      - match
      - modelId
      - report
      - transition
      - transversion
    TrainingSource:
      type: object
      description: What a model was learned from.
      properties:
        request:
          $ref: "#/components/schemas/TrainingRequest"
          description: "The training request with every default filled in, but for\
            \ its name and threads."
        referenceDigest:
          type: string
          description: "SHA-256 of the reference's letters, which outlives its id.\
            \ Absent for an alignment file."
        queryDigest:
          type: string
          description: SHA-256 of the query's letters. Absent for an alignment file.
      required:
      - request
    UnalignedQuery:
      type: object
      description: A record of the query that has no alignment.
      properties:
        number:
          type: integer
          format: int32
          description: "Its place in the query's file, from 0."
        name:
          type: string
          description: The record's name.
        length:
          type: integer
          format: int32
          description: How many letters it has.
        description:
          type: string
          description: "The rest of its header, which may be empty."
      required:
      - description
      - length
      - name
      - number
    UsedScores:
      type: object
      description: "The scores of an alignment job, whether they were given, trained\
        \ or learned from the pair."
      properties:
        letters:
          type: string
          description: The letters of the matrix's rows and columns.
        matrix:
          type: array
          description: "A row for each letter of the reference, and a column for each\
            \ of the query."
          items:
            type: array
            items:
              type: integer
              format: int32
        gapOpen:
          type: integer
          format: int32
          description: The cost of a gap's existence.
        gapExtend:
          type: integer
          format: int32
          description: The cost of each letter of a gap.
      required:
      - gapExtend
      - gapOpen
      - letters
      - matrix
  responses:
    Problem:
      description: "400: a mistake in the request. 401, 403: no key, or a read-only\
        \ one. 404: no such id. 409: in use, or not complete. 413: over a limit. 429:\
        \ the queue, or the memory for uploads, is full. 503: the database is away.\
        \ The last two have Retry-After."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  securitySchemes:
    apiKey:
      type: http
      description: Needed only if the service was started with keys.
      scheme: bearer
